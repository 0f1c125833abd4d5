import { align, applySplices, type DataSyntax, dataSyntax, MOST_TOLD, type Span, type Splice } from './data';
import { lineAt } from './text';
import type { Fault } from './yaml';

export interface Statement extends Span {
  /** Absent for one that should be read and cannot be. Its lines stay as they are. */
  value?: unknown;
}

/** The one key of such a file's data. */
export const STATEMENTS = 'statements';

/** A file that is a run of statements, each as whole lines, with anything else between them. */
export function statementList(
  split: (text: string) => Statement[] | Fault,
  print: (value: unknown) => string,
): DataSyntax {
  const valuesOf = (data: Record<string, unknown>): unknown[] => [data[STATEMENTS] ?? []].flat();
  return dataSyntax(
    (data) =>
      valuesOf(data)
        .map((value) => `${print(value)}\n`)
        .join(''),
    (original) => {
      const text = original === '' || original.endsWith('\n') ? original : `${original}\n`;
      const all = split(text);
      if (!Array.isArray(all)) return all;
      const statements = all.filter(({ value }) => value !== undefined);
      const unread = all.filter(({ value }) => value === undefined).slice(0, MOST_TOLD);
      const before = statements.map(({ value }) => value);
      return {
        data: before.length > 0 ? { [STATEMENTS]: before } : {},
        passedOver: unread.map(({ start }) => ({
          line: lineAt(text, start),
          message: 'Troupe reads only rules that are written out plainly, so no other tool gets this one',
        })),
        spansOf: ([, index]) => (typeof index === 'number' ? statements.slice(index, index + 1) : []),
        rewrite(data) {
          const after = valuesOf(data);
          const sources = align(before, after);
          const kept = new Set(sources);
          const splices: Splice[] = statements.flatMap((statement, index) =>
            kept.has(index) ? [] : { ...statement, text: '' },
          );
          let previous: Statement | undefined;
          for (const [position, value] of after.entries()) {
            const old = statements[sources[position] ?? -1];
            const at = previous === statements.at(-1) ? text.length : (previous?.end ?? statements[0]?.start ?? 0);
            if (!old || print(old.value) !== print(value))
              splices.push({ start: at, end: at, ...old, text: `${print(value)}\n` });
            previous = old ?? previous;
          }
          return applySplices(text, splices);
        },
      };
    },
  );
}

/** As `.gitignore`: a pattern on each line, and comments. */
export const patternLines = statementList(
  (text) =>
    [...text.matchAll(/^(?!#)[ \t]*(\S[^\n]*)\n/gm)].map(({ 0: line, 1: pattern = '', index }) => ({
      start: index,
      end: index + line.length,
      value: pattern.trimEnd(),
    })),
  String,
);
