import { decodeText, type FileData } from '../files';
import { FORMAT_VERSION } from '../model/schema';
import * as z from '../model/zod';
import { withoutBom } from '../syntax/text';
import { compareText } from '../values';

export interface Point {
  x: number;
  y: number;
}

/** Where agents were placed on the canvas, by id. */
export type Positions = ReadonlyMap<string, Point>;

const layoutSchema = z.object({ agents: z.record(z.string(), z.object({ x: z.number(), y: z.number() })) });

/** Positions are a convenience, so an unreadable file gives the automatic layout and no error. */
export function parseLayout(file: FileData | undefined): Positions {
  try {
    const text = withoutBom((file && decodeText(file)?.text) ?? '');
    return new Map(Object.entries(layoutSchema.parse(JSON.parse(text)).agents));
  } catch {
    return new Map();
  }
}

export function printLayout(positions: Positions): FileData {
  const lines = [...positions]
    .toSorted(([a], [b]) => compareText(a, b))
    .map(([id, { x, y }]) => `\n    ${JSON.stringify(id)}: { "x": ${Math.round(x)}, "y": ${Math.round(y)} }`);
  return { content: `{\n  "version": ${FORMAT_VERSION},\n  "agents": {${lines.join(',')}\n  }\n}\n` };
}
