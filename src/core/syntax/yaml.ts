import { Document, isNode, isScalar, parseDocument, type ToStringOptions, visit, type YAMLError } from 'yaml';
import { LIMITS } from '../limits';
import { messageOf } from '../problem';
import { type Data, isData, isEqual } from '../values';
import { printSimpleEntry, readSimpleYaml } from './simple-yaml';
import { lineAt } from './text';
import { readInPieces } from './yaml-pieces';

/**
 * Tools differ in the faults of frontmatter that they read past: a value on one line that lacks quotes, or has bare
 * quotes inside its own; a key that appears twice; any other invalid YAML; and `---` lines that are misplaced or
 * missing. A `quirk` is valid YAML that one tool misreads, and its message says how.
 */
export type FaultKind = 'value' | 'quotes' | 'duplicate' | 'structure' | 'fence' | 'quirk';

/** Something wrong at a line of a text. */
export interface Fault {
  line: number;
  message: string;
  kind?: FaultKind;
}

export type ParsedYaml = { data: Data; fault?: undefined } | { data?: undefined; fault: Fault; overLimit?: boolean };

export interface YamlStyle {
  /** For a coding tool: list items are quoted, and `---` is escaped because Claude Code ends the header there. */
  native?: boolean;
}

export const PARSE_OPTIONS = { prettyErrors: false, logLevel: 'error', compat: 'yaml-1.1' } as const;
export const PRINT_OPTIONS: ToStringOptions = { lineWidth: 0, flowCollectionPadding: false };

/** Parses strict YAML whose root is a map, or empty. */
export function parseYaml(text: string): ParsedYaml {
  const data = readLongLists(text) ?? readSimpleYaml(text);
  return data ? { data } : parseAnyYaml(text);
}

/** Gives nothing for a text with no long list, or with any fault. */
export function readLongLists(text: string): Data | undefined {
  return readInPieces(text, (piece) => readSimpleYaml(piece) ?? parseAnyYaml(piece, 0).data);
}

export function parseAnyYaml(text: string, mostAliases: number = LIMITS.yamlAliases): ParsedYaml {
  const overLimit = (message: string): ParsedYaml => ({ fault: { line: 1, message }, overLimit: true });
  const tooDeep = `The YAML is nested deeper than the limit of ${LIMITS.yamlDepth}`;
  try {
    const document = parseDocument(text, { ...PARSE_OPTIONS, compat: null });
    const [error] = document.errors;
    if (error) {
      const bracket = /^Flow \w+ .*end with/.test(error.message) ? openBracketBefore(text, error.pos[0]) : undefined;
      if (bracket !== undefined)
        return { fault: { line: lineAt(text, bracket), message: `A ${text[bracket]} is never closed` } };
      const line = lineAt(text, Math.min(error.pos[0], text.trimEnd().length));
      return { fault: { line, message: explain(error) } };
    }
    if (countAliases(document, text) > mostAliases) {
      return overLimit(`The YAML has more aliases than the limit of ${mostAliases}`);
    }
    const data: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases }) ?? {};
    if (isDeeperThan(data, LIMITS.yamlDepth)) return overLimit(tooDeep);
    return isData(data) ? { data } : { fault: { line: 1, message: 'Expected lines of "key: value"' } };
  } catch (error) {
    if (error instanceof RangeError) return overLimit(tooDeep);
    if (/alias count/i.test(messageOf(error))) {
      return overLimit(`The YAML's aliases expand past the limit of ${LIMITS.yamlAliases}`);
    }
    const star = /[:[,-]\s*\*/.exec(text);
    const line = lineAt(text, star ? star.index + star[0].length : 0);
    return { fault: { line, message: 'A value that starts with * needs quotes' } };
  }
}

/** The library reports an unclosed bracket where it gives up, which is a line or more too late. */
function openBracketBefore(text: string, offset: number): number | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.slice(0, offset).matchAll(/[[\]{}]/g)) {
    if (bracket === '[' || bracket === '{') open.push(index);
    else open.pop();
  }
  return open.at(-1);
}

function explain({ code, message }: YAMLError): string {
  if (code === 'BLOCK_AS_IMPLICIT_KEY') return 'A value that holds ": " needs quotes';
  if (code === 'DUPLICATE_KEY') return 'This key appears twice';
  if (code === 'TAB_AS_INDENT') return 'YAML is indented with spaces, not tabs';
  if (code === 'MISSING_CHAR' && message.includes('quote')) return 'A quote is never closed';
  if (code === 'BAD_SCALAR_START') return `A value that starts with ${message.at(-1)} needs quotes`;
  if (/^Unexpected flow-\w+-end/.test(message)) return `A ${message.at(-2)} closes nothing`;
  if (message.startsWith('Unexpected block-seq-ind')) return 'A list\'s first "- " goes on the line below its key';
  if (message.startsWith('Implicit ')) return 'This line is neither "key: value" nor indented under a key';
  return message.endsWith('at node end')
    ? 'A value that goes on after a closing bracket or quote needs quotes'
    : message;
}

function countAliases(document: Document, text: string): number {
  const aliases: unknown[] = [];
  if (text.includes('&')) visit(document, { Alias: (_key, alias) => void aliases.push(alias) });
  return aliases.length;
}

export function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1));
}

/** Writes lists of plain values on one line, and everything else as blocks. */
export function applyHouseStyle(node: unknown, style: YamlStyle): void {
  if (!isNode(node)) return;
  visit(node, {
    Seq(_key, list) {
      if (!list.items.every((item) => isScalar(item) && !String(item.value).includes('\n'))) return;
      list.flow = true;
      for (const item of list.items) {
        if (style.native && isScalar(item) && typeof item.value === 'string') item.type = 'QUOTE_DOUBLE';
      }
    },
  });
}

export function printYaml(data: Data, style: YamlStyle = {}): string {
  return Object.keys(data)
    .map((key) => {
      const value = data[key];
      if (value === undefined) return '';
      return printSimpleEntry(key, value, style.native ?? false) ?? printAnyEntry({ [key]: value }, style);
    })
    .join('');
}

export function printAnyEntry(entry: Data, style: YamlStyle): string {
  const document = new Document(entry, { ...PARSE_OPTIONS, aliasDuplicateObjects: false });
  applyHouseStyle(document.contents, style);
  const text = document.toString(PRINT_OPTIONS);
  if (isFaithful(text, entry, style)) return text;

  // The library's plain and block forms alter some whitespace; double quotes hold anything.
  visit(document, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'string' && !/^(?!.*---)[\w$-]+$/.test(scalar.value)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString({ ...PRINT_OPTIONS, doubleQuotedAsJSON: true })
    .replace(/-(?=--)|[\u007f-\u009f\u2028\u2029\uFEFF]/g, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
}

/** Whether `text` is safe between `---` lines and reads back as `data`. */
export function isFaithful(text: string, data: Data, style: YamlStyle): boolean {
  const endsHeader = style.native ? /---/ : /^---/m;
  if (endsHeader.test(text) || /[\r\u007f-\u009f\u2028\u2029\uFEFF]/.test(text)) return false;
  // Blank lines at the end of a block would be taken for the gap before the next key.
  return !/\n[ \t]*\n$/.test(text) && isEqual(parseYaml(text).data, data);
}
