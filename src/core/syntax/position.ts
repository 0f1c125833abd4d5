import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { FieldPath, Position } from '../problem';
import type { Span } from './data';
import { PARSE_OPTIONS } from './yaml';

export function positionOf(text: string, { start, end }: Span): Position {
  const place = (offset: number): [line: number, column: number] => {
    let line = 1;
    let lineStart = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
      lineStart = at + 1;
    }
    return [line, offset - lineStart + 1];
  };
  const [[line, column], [endLine, endColumn]] = [place(start), place(end)];
  return { line, column, endLine, endColumn };
}

export function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** A line's text without the blanks around it. */
export function spanOfLine(text: string, line: number): Span {
  const lines = text.split('\n', line);
  const own = lines.pop() ?? '';
  const start = lines.reduce((sum, above) => sum + above.length + 1, 0);
  return { start: start + own.length - own.trimStart().length, end: start + own.trimEnd().length };
}

/** Finds a part of `from` in `to`, which holds the same lines among others. Of equal lines it takes the like one. */
export function spanIn(to: string, from: string, { start, end }: Span): Span | undefined {
  const lineStart = start === 0 ? 0 : from.lastIndexOf('\n', start - 1) + 1;
  const [line = ''] = from.slice(lineStart).split('\n', 1);
  const search = (needle: string, at: number): number | undefined => {
    if (needle === '') return undefined;
    const earlier = from.slice(0, at).split(needle).length - 1;
    const pieces = to.split(needle);
    const before = pieces.slice(0, Math.min(earlier + 1, pieces.length - 1));
    return before.length > 0 ? before.join(needle).length - at : undefined;
  };
  const whole = to.indexOf(from.trim());
  const by =
    whole < 0
      ? (search(line, lineStart) ?? search(from.slice(start, end), start))
      : whole - (from.length - from.trimStart().length);
  return by === undefined ? undefined : shifted({ start, end }, by);
}

/**
 * Finds values in a YAML text: a key with its value where they share a line, or else the key alone. A value that is
 * not there is found at the nearest that holds it.
 */
export function yamlSpans(text: string): (path: FieldPath) => Span | undefined {
  let root: unknown;
  return (path) => {
    root ??= parseDocument(text, PARSE_OPTIONS).contents;
    let node = root;
    let span: Span | undefined;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      const anchor = pair?.key ?? (isSeq(node) ? node.items[Number(step)] : undefined);
      if (!isNode(anchor) || !anchor.range) break;
      node = pair ? pair.value : anchor;
      const [start, anchorEnd] = anchor.range;
      const lineEnd = text.includes('\n', start) ? text.indexOf('\n', start) : text.length;
      const valueEnd = isNode(node) ? (node.range?.[1] ?? anchorEnd) : anchorEnd;
      span = { start, end: valueEnd <= lineEnd ? valueEnd : Math.min(anchorEnd, lineEnd) };
    }
    return span;
  };
}
