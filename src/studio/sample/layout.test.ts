import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parseProject } from '../../core/source/parse';
import { graphOf } from '../../core/workflow/graph';
import { autoLayout } from '../workflow/layout/auto-layout';
import { shapeOf } from '../workflow/layout/shape';
import { SAMPLE_SOURCE } from '.';

const FILE = new URL('layout.json', import.meta.url);

test("layout.json is the sample's automatic layout. UPDATE_FIXTURES=1 rewrites it", () => {
  const shape = shapeOf(graphOf(parseProject(SAMPLE_SOURCE)));
  const text = `${JSON.stringify({ shape, positions: Object.fromEntries(autoLayout(shape)) }, null, 2)}\n`;
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(FILE, text);
  expect(fs.readFileSync(FILE, 'utf8')).toBe(text);
});
