import { parse } from 'smol-toml';
import type { FieldPath } from '../problem';
import { isData } from '../values';
import type { Span } from './data';

/** A table's header or a key with its value, as whole lines. Its path counts into lists of tables. */
export interface Statement extends Span {
  path: FieldPath;
  /** The table that the statement is in, or that it opens. */
  table: FieldPath;
  /** Absent for a header. */
  value?: Span;
}

const TOKEN =
  /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*|[[\]{}=\n]|[^\s"'#[\]{}=]+/g;

function keysOf(dotted: string): string[] {
  const keys: string[] = [];
  for (let value: unknown = parse(`${dotted} = 0`); isData(value); value = Object.values(value)[0]) {
    keys.push(Object.keys(value)[0] ?? '');
  }
  return keys;
}

/** Finds the statements of a text that is known to be valid TOML and ends in a line end. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const counts = new Map<string, number>();
  let table: FieldPath = [];
  let [lineStart, depth] = [0, 0];
  let tokens: RegExpExecArray[] = [];

  function headerPath(header: string): FieldPath {
    const keys = keysOf(header.replace(/^\[\[?|\]\]?$/g, ''));
    return keys.reduce<FieldPath>((above, key, index) => {
      const path = [...above, key];
      const name = JSON.stringify(path);
      if (header.startsWith('[[') && index === keys.length - 1) counts.set(name, (counts.get(name) ?? 0) + 1);
      return counts.has(name) ? [...path, (counts.get(name) ?? 0) - 1] : path;
    }, []);
  }

  for (const token of text.matchAll(TOKEN)) {
    const [word] = token;
    if (word === '[' || word === '{') depth++;
    else if (word === ']' || word === '}') depth--;
    if (word !== '\n' && !word.startsWith('#')) tokens.push(token);
    if (word !== '\n' || depth > 0) continue;

    const [first, last] = [tokens[0], tokens.at(-1)];
    const lines = { start: lineStart, end: token.index + 1 };
    const sign = tokens.findIndex(([other]) => other === '=');
    if (first && last) {
      const end = last.index + last[0].length;
      if (first[0] === '[') {
        table = headerPath(text.slice(first.index, end));
        statements.push({ ...lines, path: table, table });
      } else {
        const path = [...table, ...keysOf(text.slice(first.index, tokens[sign]?.index))];
        statements.push({ ...lines, path, table, value: { start: tokens[sign + 1]?.index ?? end, end } });
      }
    }
    [lineStart, tokens] = [lines.end, []];
  }
  return statements;
}

/** Finds statements by their paths, as a file may have thousands. */
export interface Outline {
  /** Those at a path and below it, in the text's order. */
  under: (path: FieldPath) => readonly Statement[];
  /** The key with its value at a path. */
  pairAt: (path: FieldPath) => Statement | undefined;
  /** The last of the section that has this very `table`. */
  lastOf: (table: FieldPath) => Statement | undefined;
}

interface Branch {
  statements: Statement[];
  children?: Map<FieldPath[number], Branch>;
}

export function outlineOf(statements: Statement[]): Outline {
  const root: Branch = { statements };
  for (const statement of statements) {
    let branch = root;
    for (const step of statement.path) {
      branch.children ??= new Map();
      const child = branch.children.get(step) ?? { statements: [] };
      branch.children.set(step, child);
      child.statements.push(statement);
      branch = child;
    }
  }
  const lasts = new Map(statements.map((statement) => [statement.table, statement]));
  const under: Outline['under'] = (path) =>
    path.reduce<Branch | undefined>((branch, step) => branch?.children?.get(step), root)?.statements ?? [];
  return {
    under,
    pairAt(path) {
      const [first] = under(path);
      return first?.value && first.path.length === path.length ? first : undefined;
    },
    lastOf: (table) => lasts.get(table),
  };
}
