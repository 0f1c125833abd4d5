import fs from 'node:fs';
import { expect, test } from 'vitest';
import { unique } from '../values';
import { TARGETS } from '.';
import { formatsOf, knownKeys } from './layout';
import type { TargetOutline } from './outline';
import type { Target } from './types';

const FILE = new URL('outline.json', import.meta.url);

function outlineOf(target: Target): TargetOutline {
  const { id, label, isUnverified, builtInAgents } = target;
  return { id, label, isUnverified, builtInAgents, skillKeys: unique(formatsOf(target, 'skills').flatMap(knownKeys)) };
}

test('outline.json says what the tables say. UPDATE_FIXTURES=1 rewrites it', () => {
  const text = `${JSON.stringify(TARGETS.map(outlineOf), null, 2)}\n`;
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(FILE, text);
  expect(fs.readFileSync(FILE, 'utf8')).toBe(text);
});
