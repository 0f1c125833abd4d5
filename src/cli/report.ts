import { stripVTControlCharacters, styleText } from 'node:util';
import type { Note } from '../core/compile/types';
import type { FileTree } from '../core/files';
import type { Action } from '../core/plan/plan';
import type { Problem } from '../core/problem';
import { LOCK_PATH } from '../core/source/paths';
import { groupBy, mapValues, unique } from '../core/values';
import { count, listSome } from '../core/words';

export interface Change {
  path: string;
  action: Exclude<Action, 'unchanged'>;
}

export interface Report {
  exitCode: number;
  /** The last thing a person reads. */
  summary: string;
  changes?: readonly Change[];
  notes?: readonly Note[];
  problems?: readonly Problem[];
  /** For a command that has forms of its own. */
  print?: (style: Style) => string;
}

export interface Style {
  colour: boolean;
  verbose: boolean;
}

/** The lock comes last, as in a build. */
export function changesBetween(before: FileTree, after: FileTree): Change[] {
  return unique([...before.keys(), ...after.keys()])
    .filter((path) => before.get(path) !== after.get(path))
    .toSorted((a, b) => Number(a === LOCK_PATH) - Number(b === LOCK_PATH))
    .map((path) => ({ path, action: !after.has(path) ? 'delete' : before.has(path) ? 'update' : 'create' }));
}

const REMEDIES = {
  model: 'Set one under models in troupe.yaml.',
  emulate: 'To add it, set $emulate: true for this target.',
};

function withRemedy({ message, remedy }: Note): string {
  return remedy ? `${message} ${REMEDIES[remedy]}` : message;
}

export function toJson({ changes = [], notes = [], problems = [] }: Report): string {
  const report = {
    changes: changes.map(({ path, action }) => ({ path, action })),
    notes: notes.map((note) => {
      const { item, target, field, fidelity, accepted } = note;
      return { item, target, field, fidelity, message: withRemedy(note), accepted };
    }),
    problems: problems.map(({ code, severity, file, line, message }) => ({ code, severity, file, line, message })),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

const COLOURS = {
  create: 'green',
  update: 'cyan',
  delete: 'yellow',
  conflict: 'red',
  error: 'red',
  warning: 'yellow',
  info: 'gray',
  widened: 'red',
  dropped: 'yellow',
  emulated: 'blue',
  native: 'gray',
} as const;

export function paint(word: keyof typeof COLOURS, text: string, { colour }: Style): string {
  return colour ? styleText(COLOURS[word], text) : text;
}

/** Paths and messages hold users' text, which must not steer the terminal. */
export function printable(text: string): string {
  return /\p{Cc}/u.test(text) ? stripVTControlCharacters(text).replace(/\p{Cc}/gu, ' ') : text;
}

/** What matters most comes last, where it stays on the screen. Only `verbose` lists the quieter notes. */
export function toText(report: Report, style: Style): string {
  const { verbose } = style;
  const { changes = [], notes = [], problems = [], summary } = report;
  const labels = mapValues(
    COLOURS,
    (_colour, word) => `${paint(word as keyof typeof COLOURS, word.padEnd(8), style)}  `,
  );
  const row = (word: keyof typeof COLOURS, text: string): string => labels[word] + printable(text);
  const noteRows = (shown: readonly Note[]): string[] =>
    [...groupBy(shown, (note) => `${note.target} ${note.field}: ${withRemedy(note)}`)].flatMap(([text, same]) => {
      const items = same.map(({ item }) => item);
      return [
        row(same[0]?.fidelity ?? 'native', text),
        `${' '.repeat(10)}${printable(verbose ? items.join(', ') : listSome(items))}`,
      ];
    });
  const isLoud = ({ fidelity, accepted }: Note): boolean => fidelity === 'widened' && !accepted;
  const quiet = notes.filter((note) => !isLoud(note));
  const tally = (['emulated', 'dropped', 'widened'] as const)
    .map((fidelity) => [quiet.filter((note) => note.fidelity === fidelity).length, fidelity] as const)
    .filter(([amount]) => amount > 0)
    .map(
      ([amount, fidelity]) => `${count(amount, 'field')} ${fidelity}${fidelity === 'widened' ? ' and accepted' : ''}`,
    );
  const bySeverity = ['info', 'warning', 'error'].flatMap((level) =>
    problems.filter(({ severity }) => severity === level),
  );

  const blocks = [
    changes.map(({ action, path }) => row(action, path)),
    verbose ? noteRows(quiet) : tally.length > 0 ? [`${tally.join(', ')}. --verbose lists them.`] : [],
    noteRows(notes.filter(isLoud)),
    bySeverity.map(({ severity, file, line, message, code }) =>
      row(severity, `${file === '.' ? '' : `${file}:${line}  `}${message} (${code})`),
    ),
    [summary],
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}
