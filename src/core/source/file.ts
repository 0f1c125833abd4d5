import { decodeText, type FileData, NOT_TEXT } from '../files';
import type { FieldPath, Fix, Position, Problem } from '../problem';
import { type Span, valueAt } from '../syntax/data';
import {
  FENCE_LINE,
  joinFrontmatter,
  linesAboveYaml,
  type Parts,
  splitFrontmatter,
  startsLikeHeader,
  withYaml,
} from '../syntax/frontmatter';
import { unhideHeader } from '../syntax/hidden-header';
import { positionOf, shifted, yamlSpans } from '../syntax/position';
import { keepLineEnds, toLf, withoutBom } from '../syntax/text';
import { type ParsedYaml } from '../syntax/yaml';
import { readYaml } from '../syntax/yaml-input';
import { patchYaml } from '../syntax/yaml-patch';
import { type Data, NONE } from '../values';
import { isRespelling } from '../words';
import { keyStart, type MiscasedKey, miscasedKeys, withKeysRespelled } from './key-case';
import { schemaAt } from './schemas';
import type { Finding } from './validate';

/** A source file taken apart: Markdown with frontmatter, or plain YAML with no body. */
export interface SourceFile {
  text: string;
  parts: Parts;
  /** With the keys of `miscased` as they were meant. */
  yaml: ParsedYaml;
  miscased: readonly MiscasedKey[];
  /** The text that `yaml` was read from. */
  respelled: string;
  /** The line, in the file, of a value. */
  lineOf(at: FieldPath): number;
  /** Where a value is, or a part of the body. */
  positionOf(at: FieldPath, inBody?: Span): Position;
}

/** A class, because one is kept for every file, and few are ever asked for a position. */
class OpenedFile implements SourceFile {
  readonly text: string;
  readonly parts: Parts;
  readonly yaml: ParsedYaml;
  readonly miscased: readonly MiscasedKey[] = NONE;
  readonly respelled: string;
  readonly path: string;
  private spanOf: ((at: FieldPath) => Span | undefined) | undefined;

  constructor(path: string, file: FileData) {
    const text = decodeText(file)?.text;
    this.path = path;
    this.text = text ?? '';
    this.parts = path.endsWith('.yaml')
      ? { preamble: '', open: '', yaml: toLf(withoutBom(this.text)), close: '', body: '' }
      : splitFrontmatter(this.text);
    this.yaml = readHead(text, this.parts);
    this.respelled = this.parts.yaml;
    const miscased = miscasedKeys(schemaAt(path), this.yaml.data);
    if (miscased.length === 0) return;
    this.respelled = withKeysRespelled(this.parts.yaml, miscased);
    this.yaml = readHead(text, { ...this.parts, yaml: this.respelled });
    // A key that comes through an alias has no place of its own, and stays unknown.
    this.miscased = miscased.filter(({ meant }) => valueAt(this.yaml.data, meant) !== undefined);
  }

  lineOf(at: FieldPath): number {
    return this.positionOf(at).line;
  }

  positionOf(at: FieldPath, inBody?: Span): Position {
    const { parts } = this;
    this.spanOf ??= yamlSpans(this.respelled);
    const span = inBody ? shifted(inBody, parts.yaml.length + parts.close.length) : this.spanOf(at);
    if (!span) return { line: parts.yaml === '' ? 1 : Math.max(linesAboveYaml(parts), 1) };
    return positionOf(joinFrontmatter(parts), shifted(span, parts.preamble.length + parts.open.length));
  }
}

const opened = new WeakMap<FileData, OpenedFile>();

export function openSourceFile(path: string, file: FileData): SourceFile {
  const known = opened.get(file);
  if (known?.path === path) return known;
  const fresh = new OpenedFile(path, file);
  opened.set(file, fresh);
  return fresh;
}

function readHead(text: string | undefined, parts: Parts): ParsedYaml {
  if (text === undefined) return { fault: { line: 1, message: NOT_TEXT } };
  const isUnclosed = parts.close === '' && (parts.open !== '' || parts.yaml === '');
  const hidden = isUnclosed ? unhideHeader(joinFrontmatter(parts)) : undefined;
  if (hidden) return { fault: hidden.fault };
  if (parts.open !== '' && parts.close === '')
    return { fault: { line: linesAboveYaml(parts), message: 'The frontmatter has no closing ---' } };
  // Taken for prose, such a header would silently lose its restrictions.
  if (parts.open === '' && startsLikeHeader(parts.body)) {
    return { fault: { line: 1, message: 'The frontmatter must open with a line that is just ---' } };
  }
  const parsed = readYaml(parts.yaml);
  return parsed.fault ? { fault: { ...parsed.fault, line: parsed.fault.line + linesAboveYaml(parts) } } : parsed;
}

/** `within` leads to the item, where the file lists many. */
export function locate(
  path: string,
  file: FileData,
  { at, span, meant, ...finding }: Finding,
  item?: string,
  within: FieldPath = [],
): Problem {
  const field = span ? 'body' : at[0]?.toString();
  const position = openSourceFile(path, file).positionOf([...within, ...at], span);
  const fix = meant === undefined ? undefined : renaming(path, file, position, String(at.at(-1)), meant);
  return { ...(fix && { fix }), ...finding, file: path, ...position, item, field };
}

function renaming(
  path: string,
  file: FileData,
  { line, column = 1 }: Position,
  key: string,
  to: string,
): Fix | undefined {
  const { text, parts } = openSourceFile(path, file);
  const lines = joinFrontmatter(parts).split('\n');
  const row = lines[line - 1] ?? '';
  const start = keyStart(row, column - 1);
  if (row.slice(start, start + key.length).toLowerCase() !== key.toLowerCase()) return undefined;
  const renamed = lines.with(line - 1, row.slice(0, start) + to + row.slice(start + key.length));
  const content = keepLineEnds(text, renamed.join('\n'));
  return {
    label: `Rename it to "${to}"`,
    edits: [{ type: 'putFile', path, file: { content } }],
    isGuess: !isRespelling(key, to),
  };
}

/** What is amiss in how a file was saved or typed, though it can be read. */
export function spellingFindings(path: string, file: FileData): Finding[] {
  const findings = openSourceFile(path, file).miscased.map(({ typed, meant: at }): Finding => {
    const meant = String(at.at(-1));
    const message = `"${typed.at(-1)}" is read as "${meant}". Write it so, as an editor's schema knows no other case.`;
    return { code: 'unknown-key', severity: 'warning', at, message, meant };
  });
  // UTF-16 says what it is. Any other encoding is a guess, and a wrong one would reach every tool.
  const encoding = decodeText(file)?.encoding;
  if (encoding === 'UTF-8' || encoding === 'UTF-16') return findings;
  const message = `The file is not valid UTF-8, and was read as ${encoding}. Check its text, and save it as UTF-8.`;
  return [{ code: 'encoding', severity: 'warning', at: [], message }, ...findings];
}

/** Changes a source file's values, its body or both, and keeps the rest of its text. It must parse. */
export function patchSourceFile(
  path: string,
  file: FileData,
  change: { head?: (head: Data) => Data; body?: string },
): FileData {
  const { text, parts, yaml, respelled } = openSourceFile(path, file);
  if (!yaml.data) throw new Error(`${path} cannot be changed until it parses.`);
  const changed = change.head ? patchYaml(respelled, change.head(yaml.data)) : respelled;
  const patched = changed === respelled ? parts.yaml : changed;
  const body = change.body ?? parts.body;
  const open = parts.open || (startsLikeHeader(body) ? FENCE_LINE : '');
  const next = path.endsWith('.yaml') ? patched : joinFrontmatter(withYaml({ ...parts, open, body }, patched));
  const content = keepLineEnds(text, next);
  return content === file.content ? file : { content };
}

/** Sets or removes keys. A new key takes its place in `order` among the others. */
export function withValues(head: Data, values: Data, order: readonly string[]): Data {
  const entries = Object.entries(head).map(([key, value]): [string, unknown] => [
    key,
    Object.hasOwn(values, key) ? values[key] : value,
  ]);
  for (const [key, value] of Object.entries(values)) {
    if (Object.hasOwn(head, key)) continue;
    const later = order.slice(order.indexOf(key) + 1);
    const index = entries.findIndex(([other]) => later.includes(other));
    entries.splice(index < 0 ? entries.length : index, 0, [key, value]);
  }
  return Object.fromEntries(entries);
}
