import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  type ToStringOptions,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { commonEnds, type Data, isData, isEqual, mapValues, own, withoutUndefined } from '../values';
import { nearMatch } from '../words';
import { align } from './data';
import { splitLines } from './text';
import {
  applyHouseStyle,
  isFaithful,
  PARSE_OPTIONS,
  PRINT_OPTIONS,
  parseYaml,
  printYaml,
  readLongLists,
  type YamlStyle,
} from './yaml';
import { splitList } from './yaml-pieces';

/** One top-level key, and the comments and blank lines between it and the next. */
interface Entry {
  key: string;
  text: string;
  gap: string;
}

/**
 * Makes strict YAML say `wanted`. The lines of an unchanged top-level key are untouched; inside a changed one,
 * comments, order and quoting survive. A new key goes after the key that precedes it in `wanted`.
 */
export function patchYaml(text: string, wanted: Data, style: YamlStyle = {}): string {
  const next = withoutUndefined(wanted);
  const current = parseYaml(text).data;
  if (!current) return printYaml(next, style);
  if (isEqual(current, next)) return text;
  const patched = patchEntries(text, current, next, style);
  if (patched !== undefined && isEqual(parseYaml(patched).data, next)) return patched;
  return rewrite(text, next, style);
}

function patchEntries(text: string, current: Data, next: Data, style: YamlStyle): string | undefined {
  const split = splitEntries(text === '' || text.endsWith('\n') ? text : `${text}\n`);
  if (!split) return undefined;
  const arriving = new Set(Object.keys(next).filter((key) => !Object.hasOwn(current, key)));
  const entries = split.entries.map((old): Entry => {
    const entry = Object.hasOwn(next, old.key) ? old : renamed(old, own(current, old.key), next, arriving);
    const value = own(next, entry.key);
    if (value === undefined) return { ...entry, text: '' };
    if (isEqual(own(current, old.key), value)) return entry;
    return { ...entry, text: rewrite(entry.text, { [entry.key]: value }, style) };
  });
  let position = 0;
  for (const [key, value] of Object.entries(next)) {
    const index = entries.findIndex((entry) => entry.key === key);
    if (index < 0) {
      // A comment belongs to the key below it, so the new key goes above the gap.
      const previous = entries[position - 1];
      entries.splice(position, 0, { key, text: printYaml({ [key]: value }, style), gap: previous?.gap ?? '' });
      if (previous) previous.gap = '';
    }
    position = (index < 0 ? position : index) + 1;
  }
  return split.start + entries.map((entry) => entry.text + entry.gap).join('');
}

/** A key that goes is taken for renamed where one of a like name, or with its very text or list, arrives. */
function renamed(entry: Entry, value: unknown, next: Data, arriving: Set<string>): Entry {
  const plain = [...arriving].filter((key) => printYaml({ [key]: 0 }) === `${key}: 0\n`);
  const isTelling = typeof value === 'string' || Array.isArray(value);
  const key = nearMatch(entry.key, plain) ?? plain.find((other) => isTelling && isEqual(next[other], value));
  if (key === undefined || !entry.text.startsWith(entry.key)) return entry;
  arriving.delete(key);
  return { ...entry, key, text: key + entry.text.slice(entry.key.length) };
}

interface KeyPlace {
  key: string;
  at: number;
}

function keysIn(text: string): KeyPlace[] | undefined {
  const root = parseDocument(text, PARSE_OPTIONS).contents;
  if (root === null) return [];
  if (!isMap(root) || root.flow) return undefined;
  return root.items.map(({ key }) => ({ key: String(isScalar(key) ? key.value : key), at: key.range[0] }));
}

/** The same without parsing all of it again, for a text with a long list. */
function keysBesideLongList(text: string): KeyPlace[] | undefined {
  const data = readLongLists(text);
  const keys =
    data && Array.from(text.matchAll(/(?<=^|\n)[A-Za-z]\w*(?=:\s)/g), ({ 0: key, index }) => ({ key, at: index }));
  return keys &&
    isEqual(
      keys.map(({ key }) => key),
      Object.keys(data),
    )
    ? keys
    : undefined;
}

/** Returns nothing where the keys do not each start a line, as in `{version: 1}`. */
function splitEntries(text: string): { start: string; entries: Entry[] } | undefined {
  const keys = keysBesideLongList(text) ?? keysIn(text);
  if (!keys || keys.some(({ at }) => at > 0 && text[at - 1] !== '\n')) return undefined;
  const entries = keys.map(({ key, at }, index) => {
    const lines = splitLines(text.slice(at, keys[index + 1]?.at));
    const end = lines.findLastIndex((line) => !/^(#|[ \t]*\n)/.test(line)) + 1;
    return { key, text: lines.slice(0, end).join(''), gap: lines.slice(end).join('') };
  });
  return { start: text.slice(0, keys[0]?.at), entries };
}

function layoutOf(text: string): ToStringOptions {
  return {
    indent: /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2,
    indentSeq: !/^- /m.test(text),
    flowCollectionPadding: /[[{] \S/.test(text),
  };
}

const padsBrackets = (text: string): boolean => /\[ \S/.test(text);

/** The text last printed, where printing it again would leave its unchanged entries as they are. */
let settled: string | undefined;

/** Falls back to fresh text. */
function rewrite(text: string, next: Data, style: YamlStyle): string {
  const printed =
    (text === settled ? reprintEntry(text, next, style) : undefined) ??
    reprints(text, text, next, style).find((each) => isFaithful(each, next, style));
  if (printed === undefined) return printYaml(next, style);
  if (readLongLists(printed)) {
    const [before, after] = [text, printed].map((each) => [layoutOf(each), padsBrackets(each)]);
    settled = isEqual(before, after) ? printed : undefined;
  }
  return printed;
}

/** Such a value takes in the blank lines that follow it. */
const BLOCK_TEXT = /[|>][-+\d]*(?: +#.*)?\n/;

/** Typing in a long list changes one entry again and again, and only that one needs printing. */
function reprintEntry(text: string, next: Data, style: YamlStyle): string | undefined {
  const list = splitList(text);
  const [[before, other], [after]] = [Object.values(readLongLists(text) ?? {}), Object.values(next)];
  if (!list || other !== undefined || !Array.isArray(before) || !Array.isArray(after)) return undefined;
  const { start, end } = commonEnds(before, after, isEqual);
  const entry = list.entries[start];
  if (entry === undefined || before.length !== after.length || start + end + 1 !== after.length) return undefined;
  // A comment that is indented further than the list may belong to a value of the entry.
  const lines = splitLines(entry);
  const isBetween = new RegExp(`^(?: {${entry.indexOf('-')}}#|\\n)`);
  const gap = lines.splice(lines.findLastIndex((line) => !isBetween.test(line)) + 1).join('');
  if (/^ *#/.test(lines.at(-1) ?? '')) return undefined;
  const [alone] = reprints(
    list.head + lines.join(''),
    text,
    mapValues(next, () => [after[start]]),
    style,
  );
  if (!alone?.startsWith(list.head)) return undefined;
  if (gap !== '' && BLOCK_TEXT.test(entry + alone)) return undefined;
  const printed = list.head + list.lead + list.entries.with(start, alone.slice(list.head.length) + gap).join('');
  return isFaithful(printed, next, style) ? printed : undefined;
}

/** Edits the parsed text in place and prints it in the layout of `whole`, which it is a part or all of. The best comes first. */
function reprints(text: string, whole: string, next: Data, style: YamlStyle): string[] {
  try {
    const document: Document = parseDocument(text, PARSE_OPTIONS);
    if (isMap(document.contents)) {
      updateMap({ document, style }, document.contents, next);
      const printed = document.toString({ ...PRINT_OPTIONS, ...layoutOf(whole) });
      const laidOut = keepListLayout(text, printed, document);
      return [keepPadding(whole, laidOut), laidOut];
    }
  } catch {
    // An alias whose anchor is outside this text, or was edited away.
  }
  return [];
}

/** The library pads all brackets and braces or none, where people write `{ a: [b] }`. */
function keepPadding(before: string, printed: string): string {
  const squeezed = (line: string): string => line.replace(/(?<=\S) +/g, '');
  const originals = new Map(splitLines(before).map((line) => [squeezed(line), line]));
  const isPadded = padsBrackets(before);
  const unpadded = (line: string): string => (isPadded ? line : line.replace(/\[ | \]/g, (pad) => pad.trim()));
  const lines = splitLines(printed).map((line) =>
    line.includes('{') ? (originals.get(squeezed(line)) ?? unpadded(line)) : line,
  );
  return lines.join('');
}

/** The library joins a bracketed list that was written one item to a line; this parts it again. */
function keepListLayout(before: string, printed: string, document: Document): string {
  const layout = /^([^[\n]*:\s*\[)\n( +)\S[^]*?(,?)\n( *\])\n$/.exec(before);
  const list = isMap(document.contents) ? document.contents.items[0]?.value : undefined;
  if (!layout || before.includes('#') || !isSeq(list) || list.items.length === 0) return printed;
  const [, open, indent, lastComma, close] = layout;
  const items = list.items.map((item) => {
    const json = JSON.stringify(isNode(item) ? item.toJSON() : item);
    const singleQuoted = isScalar(item) && item.type === 'QUOTE_SINGLE' && !/['\\]/.test(json);
    return singleQuoted ? `'${json.slice(1, -1)}'` : json;
  });
  return `${open}\n${items.map((item) => indent + item).join(',\n')}${lastComma}\n${close}\n`;
}

interface Editing {
  document: Document;
  style: YamlStyle;
}

function update(editing: Editing, node: unknown, value: unknown): unknown {
  if (isNode(node) && isEqual(node.toJS(editing.document), value)) return node;
  if (isMap(node) && isData(value) && node.items.length > 0) return updateMap(editing, node, value);
  if (isSeq(node) && Array.isArray(value) && node.items.length > 0) return updateList(editing, node, value);
  const fresh = create(editing, value, node);
  if (isNode(node) && isNode(fresh)) Object.assign(fresh, { comment: node.comment, commentBefore: node.commentBefore });
  return fresh;
}

function updateMap(editing: Editing, map: YAMLMap, value: Data): YAMLMap {
  const keyOf = (key: unknown): string => String(isScalar(key) ? key.value : key);
  map.items = map.items.filter((pair) => own(value, keyOf(pair.key)) !== undefined);
  for (const [key, child] of Object.entries(withoutUndefined(value))) {
    const pair = map.items.find((candidate) => keyOf(candidate.key) === key);
    if (pair) pair.value = update(editing, pair.value, child);
    else map.items.push(editing.document.createPair(key, create(editing, child)));
  }
  if (map.items.length === 0) map.flow = true;
  return map;
}

function updateList(editing: Editing, list: YAMLSeq, values: unknown[]): YAMLSeq {
  const { items } = list;
  const dataOf = (node: unknown): unknown => (isNode(node) ? node.toJS(editing.document) : undefined);
  const { start, end } = commonEnds(items, values, (node, value) => isNode(node) && isEqual(dataOf(node), value));
  const replaced = items.slice(start, items.length - end);
  const wanted = values.slice(start, values.length - end);
  // Where entries go, each of the others keeps its own comments.
  const sources = wanted.length < replaced.length ? align(replaced.map(dataOf), wanted) : [...replaced.keys()];
  const middle = wanted.map((value, position) => {
    const index = sources[position];
    return index === undefined ? create(editing, value, items[0]) : update(editing, replaced[index], value);
  });
  list.items = [...items.slice(0, start), ...middle, ...items.slice(items.length - end)];
  if (list.items.length === 0) list.flow = true;
  return list;
}

/** A new node, quoted or bracketed like `model`. */
function create({ document, style }: Editing, value: unknown, model?: unknown): unknown {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  applyHouseStyle(node, style);
  if (isScalar(node) && isScalar(model) && typeof value === 'string' && model.type !== 'PLAIN') node.type = model.type;
  if (isMap(node) && isMap(model) && model.items.length > 0) node.flow = model.flow;
  return node;
}
