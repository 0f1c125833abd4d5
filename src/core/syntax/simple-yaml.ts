// Most frontmatter is a few keys with one-line values. For that subset this file gives what the `yaml` library gives,
// some twenty times as fast. For anything else it gives nothing, and the library decides.
import { type Data, isData, memoize } from '../values';

const KEY = /^[A-Za-z_$][\w$-]{0,99}$/;
const PAIR = /^([A-Za-z_$][\w$-]{0,99}):(?: +(.*))?$/;
/** Tabs, controls, line separators and the byte-order mark. */
const ODD = /[^\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
/** Words that are no text to some YAML version, or to JavaScript. */
const SPECIAL = /^(?:true|false|null|y|n|yes|no|on|off|e[-+]?\d+|__proto__)$/i;
const STARTS_PLAIN = /^(?:[A-Za-z_$/\u00c0-\u1fff\u3040-\ud7a3]|\.[a-z]+\/)/;
const ENDS_PLAIN = /: | #|[: ]$/;
const IN_BRACKETS = / *(?:([A-Za-z_$][\w$-]{0,99}): +)?("[^"\\]*"|'[^']*'|[^ ,:"'[\]{}][^,:[\]{}]*)/y;
const WORDS = /^(?![eE][-+]?\d)[A-Za-z][\w ,.;'()/-]*[\w.)]$/;
const LONGEST_SPECIAL = 'false'.length;
const DEEPEST = 8;

function isPlain(text: string): boolean {
  return STARTS_PLAIN.test(text) && !ENDS_PLAIN.test(text) && !SPECIAL.test(text);
}

/** A sentence or a name in ASCII, which is most values. It is plain, and needs no other test. */
function isWords(text: string): boolean {
  return text.length > LONGEST_SPECIAL && WORDS.test(text) && !text.includes('---');
}

function readScalar(text: string): unknown {
  if (isWords(text)) return text;
  if (text === 'true' || text === 'false') return text === 'true';
  if (text === 'null') return null;
  if (isPlain(text)) return text;
  if (/^(?:"[^"\\]*"|'[^']*')$/.test(text)) return text.slice(1, -1);
  return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : undefined;
}

function add(map: Data, key: string, value: unknown): boolean {
  if (value === undefined || SPECIAL.test(key) || Object.hasOwn(map, key)) return false;
  map[key] = value;
  return true;
}

/** A scalar, or one pair of brackets around scalars. */
function readInline(text: string): unknown {
  const closing = text[0] === '[' ? ']' : text[0] === '{' ? '}' : undefined;
  if (closing === undefined) return readScalar(text);
  const result: Data | unknown[] = closing === ']' ? [] : {};
  if (text.length === 2) return text[1] === closing ? result : undefined;
  for (let at = 1; ; at++) {
    IN_BRACKETS.lastIndex = at;
    const match = IN_BRACKETS.exec(text);
    if (!match) return undefined;
    at = IN_BRACKETS.lastIndex;
    while (text[at] === ' ') at++;
    const [, key, written = ''] = match;
    const value = readScalar(written.endsWith(' ') ? written.slice(0, -1) : written);
    if (Array.isArray(result) && key === undefined && value !== undefined) result.push(value);
    else if (Array.isArray(result) || key === undefined || !add(result, key, value)) return undefined;
    if (text[at] !== ',') return text[at] === closing && at === text.length - 1 ? result : undefined;
  }
}

interface Line {
  indent: number;
  text: string;
}

/** Takes the lines of one list or map off the end of `lines`, which are in reverse order. */
function readBlock(lines: Line[], { indent, text }: Line, depth: number): unknown {
  if (depth > DEEPEST) return undefined;
  const isList = text.startsWith('- ');
  const list: unknown[] = [];
  const map: Data = {};
  for (let line = lines.at(-1); line?.indent === indent && line.text.startsWith('- ') === isList; line = lines.at(-1)) {
    if (isList) {
      line.text = line.text.slice(2);
      line.indent += 2;
      const isMap = PAIR.test(line.text);
      if (!isMap) lines.pop();
      const value = isMap ? readBlock(lines, line, depth + 1) : readInline(line.text);
      if (value === undefined) return undefined;
      list.push(value);
      continue;
    }
    const [, key, inline] = PAIR.exec(line.text) ?? [];
    lines.pop();
    const next = lines.at(-1);
    const opens = next && (next.indent > indent || (next.indent === indent && next.text.startsWith('- ')));
    const value = inline ? readInline(inline) : opens ? readBlock(lines, next, depth + 1) : null;
    if (key === undefined || !add(map, key, value)) return undefined;
  }
  return isList ? list : map;
}

export function readSimpleYaml(yaml: string): Data | undefined {
  if (ODD.test(yaml)) return undefined;
  const lines: Line[] = [];
  for (const line of yaml.split('\n').reverse()) {
    const indent = line.search(/[^ ]/);
    if (indent >= 0 && line[indent] !== '#') lines.push({ indent, text: line.slice(indent) });
  }
  const first = lines.at(-1);
  const data = first ? readBlock(lines, first, 0) : {};
  return lines.length === 0 && isData(data) ? data : undefined;
}

function printScalar(value: unknown, place: 'block' | 'list' | 'quoted list'): string | undefined {
  if (place === 'block' && typeof value === 'string' && isWords(value)) return value;
  if (value === null || typeof value === 'boolean' || (Number.isSafeInteger(value) && (value as number) > 0))
    return String(value);
  if (typeof value !== 'string' || ODD.test(value) || /\n|---|[\ud800-\udfff]/.test(value)) return undefined;
  const isBare = place === 'block' || (place === 'list' && !/[,[\]{}]/.test(value));
  if (isBare && isPlain(value)) return value;
  const needsQuotes = place === 'quoted list' || ENDS_PLAIN.test(value);
  return needsQuotes && !/["'\\]/.test(value) ? `"${value}"` : undefined;
}

function printMap(map: Data, indent: string, quotesLists: boolean): string | undefined {
  let text = '';
  for (const key of Object.keys(map)) {
    if (map[key] === undefined) continue;
    const value = printSimpleEntry(key, map[key], quotesLists, indent);
    if (value === undefined) return undefined;
    text += value;
  }
  return text || undefined;
}

function printList(list: readonly unknown[], place: 'list' | 'quoted list'): string | undefined {
  const scalars = Array.from(list, (item) => printScalar(item, place));
  return scalars.includes(undefined) ? undefined : ` [${scalars.join(', ')}]\n`;
}

/** Many agents share one list of tools. Empty where the library must print it. */
const printQuotedList = memoize((list: readonly unknown[]) => printList(list, 'quoted list') ?? '');

/** A key's lines, with a list of scalars on one line. */
export function printSimpleEntry(key: string, value: unknown, quotesLists: boolean, indent = ''): string | undefined {
  if (!KEY.test(key) || SPECIAL.test(key) || key.includes('---') || indent.length > DEEPEST * 2) return undefined;
  let printed: string | undefined;
  if (isData(value)) {
    const lines = Object.getPrototypeOf(value) === Object.prototype && printMap(value, `${indent}  `, quotesLists);
    if (lines) printed = `\n${lines}`;
  } else if (!Array.isArray(value)) {
    const scalar = printScalar(value, 'block');
    if (scalar !== undefined) printed = ` ${scalar}\n`;
  } else if (value.length > 0 && value.every(isData)) {
    const maps = value.map((map) => printMap(map, `${indent}    `, quotesLists)?.replace(/ {2}(?=[^ ])/, '- '));
    if (!maps.includes(undefined)) printed = `\n${maps.join('')}`;
  } else printed = quotesLists ? printQuotedList(value) || undefined : printList(value, 'list');
  return printed && `${indent}${key}:${printed}`;
}
