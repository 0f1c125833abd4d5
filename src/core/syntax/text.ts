import { commonEnds } from '../values';

export const BOM = '\uFEFF';

export function toLf(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A program that keeps the mark it read and adds its own leaves two. */
export function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.replace(/^\uFEFF+/, '') : text;
}

/** Splits after each line end, so that joining the parts gives the text back. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** As `lineAt`, for asking about many places of one text. */
export function lineFinder(text: string): (offset: number) => number {
  let ends: number[] | undefined;
  return (offset) => {
    ends ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** Drops the blank lines around a body, and keeps the first line's indentation. */
export function trimBody(body: string): string {
  const start = body.lastIndexOf('\n', body.search(/\S|$/)) + 1;
  return body.slice(start).trimEnd();
}

/** Gives `next`, which has LF line ends, the byte-order mark and the line ends of the text it replaces. */
export function keepLineEnds(previous: string, next: string): string {
  const bom = previous.startsWith(BOM) ? BOM : '';
  if (!previous.includes('\r')) return bom + next;
  const before = splitLines(withoutBom(previous));
  const after = splitLines(next);
  const { start, end } = commonEnds(before, after, (a, b) => toLf(a) === b);
  const usual = /\r\n?|\n/.exec(previous)?.[0] ?? '\n';
  const changed = after.slice(start, after.length - end).map((line) => line.replace('\n', usual));
  return bom + [...before.slice(0, start), ...changed, ...before.slice(before.length - end)].join('');
}

/** Fences text with more backticks than it holds in a row. */
export function fence(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const ticks = '`'.repeat(longest + 1);
  return `${ticks}\n${trimBody(text)}\n${ticks}`;
}

/** Rewrites a Markdown text piece by piece, telling `rewrite` which pieces are fenced code. */
export function mapFenced(text: string, rewrite: (piece: string, fenced: boolean) => string): string {
  let open: string | undefined;
  return splitLines(text)
    .map((line) => {
      const marker = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
      const fenced = open !== undefined || marker !== undefined;
      if (open === undefined) open = marker;
      else if (marker?.startsWith(open)) open = undefined;
      return rewrite(line, fenced);
    })
    .join('');
}

/** Equal but for blank lines and the spaces that end lines. */
export function sameLines(a: string, b: string): boolean {
  const lines = (text: string): string =>
    text
      .split('\n')
      .map((line) => line.trimEnd())
      .filter(Boolean)
      .join('\n');
  return lines(a) === lines(b);
}
