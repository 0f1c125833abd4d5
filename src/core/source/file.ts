import { decodeText, type FileData, NOT_TEXT } from '../files';
import type { FieldPath, Fix, Position, Problem } from '../problem';
import type { Span } from '../syntax/data';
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
import { type Data, memoize } from '../values';
import { isRespelling } from '../words';
import type { Finding } from './validate';

/** A source file taken apart: Markdown with frontmatter, or plain YAML with no body. */
export interface SourceFile {
  text: string;
  parts: Parts;
  yaml: ParsedYaml;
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
  private spanOf: ((at: FieldPath) => Span | undefined) | undefined;

  constructor(file: FileData, isYaml: boolean) {
    const text = decodeText(file)?.text;
    this.text = text ?? '';
    this.parts = isYaml
      ? { preamble: '', open: '', yaml: toLf(withoutBom(this.text)), close: '', body: '' }
      : splitFrontmatter(this.text);
    this.yaml = readHead(text, this.parts);
  }

  lineOf(at: FieldPath): number {
    return this.positionOf(at).line;
  }

  positionOf(at: FieldPath, inBody?: Span): Position {
    const { parts } = this;
    this.spanOf ??= yamlSpans(parts.yaml);
    const span = inBody ? shifted(inBody, parts.yaml.length + parts.close.length) : this.spanOf(at);
    if (!span) return { line: parts.yaml === '' ? 1 : Math.max(linesAboveYaml(parts), 1) };
    return positionOf(joinFrontmatter(parts), shifted(span, parts.preamble.length + parts.open.length));
  }
}

const openYaml = memoize((file: FileData) => new OpenedFile(file, true));
const openMarkdown = memoize((file: FileData) => new OpenedFile(file, false));

export function openSourceFile(path: string, file: FileData): SourceFile {
  return path.endsWith('.yaml') ? openYaml(file) : openMarkdown(file);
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
  if (!row.startsWith(key, column - 1)) return undefined;
  const renamed = lines.with(line - 1, row.slice(0, column - 1) + to + row.slice(column - 1 + key.length));
  const content = keepLineEnds(text, renamed.join('\n'));
  return {
    label: `Rename it to "${to}"`,
    edits: [{ type: 'putFile', path, file: { content } }],
    isGuess: !isRespelling(key, to),
  };
}

/** UTF-16 says what it is. Any other encoding is a guess, and a wrong one would reach every tool. */
export function encodingFindings(file: FileData): Finding[] {
  const encoding = decodeText(file)?.encoding;
  if (encoding === 'UTF-8' || encoding === 'UTF-16') return [];
  const message = `The file is not valid UTF-8, and was read as ${encoding}. Check its text, and save it as UTF-8.`;
  return [{ code: 'encoding', severity: 'warning', at: [], message }];
}

/** Changes a source file's values, its body or both, and keeps the rest of its text. It must parse. */
export function patchSourceFile(
  path: string,
  file: FileData,
  change: { head?: (head: Data) => Data; body?: string },
): FileData {
  const { text, parts, yaml } = openSourceFile(path, file);
  if (!yaml.data) throw new Error(`${path} cannot be changed until it parses.`);
  const patched = change.head ? patchYaml(parts.yaml, change.head(yaml.data)) : parts.yaml;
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
