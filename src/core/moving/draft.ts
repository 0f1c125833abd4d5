import { decodeText, type FileTree, NOT_TEXT, type Skipped } from '../files';
import { LIMITS } from '../limits';
import { freeId, slugify } from '../model/ids';
import { ITEM_SCHEMAS, type Item, isListKind, KIND_NOUNS, type Kind, refOf } from '../model/items';
import { type Problem, type Severity, TroupeError } from '../problem';
import { sourceValues } from '../source/print';
import { validate } from '../source/validate';
import { frontmatterMarkdown, type ParsedDoc } from '../syntax/document';
import { toLf, withoutBom } from '../syntax/text';
import { TARGET_IDS } from '../targets';
import { own, unique, withoutUndefined } from '../values';
import { listQuoted } from '../words';
import { RESTRICTION_LOST } from './summary';
import type { MovedItem, Place } from './types';

const MOST_ITEMS = 5000;
/** In a tool's settings these may be the keys of one map, which could not be read again if there were more. */
const MOST_LISTED = LIMITS.mapKeys;
const COMMON_KEYS = ['name', 'description', 'targets', 'globs', 'tools', 'model', 'root'];

/** Gathers the items that a converter's files give, and what is said on the way. */
export class Draft {
  readonly items: MovedItem[] = [];
  readonly problems: Problem[] = [];
  readonly skipped: Skipped[] = [];
  /** The targets that the converter's settings name. */
  targets: readonly string[] = [];
  isPartial = false;
  private listed = 0;
  private readonly refs = new Set<string>();
  private readonly told = new Set<string>();

  constructor(
    readonly files: FileTree,
    private readonly toolNames: Readonly<Record<string, string>>,
  ) {}

  report(severity: Severity, code: string, at: Place, message: string): void {
    const key = `${at.file} ${at.line} ${message}`;
    if (this.told.has(key)) return;
    this.told.add(key);
    this.problems.push({ code, severity, file: at.file, line: at.line, column: at.column, message });
  }

  /** A part of the sources that cannot be read. The rest is moved in without it. */
  fail(code: string, at: Place, message: string): void {
    this.isPartial = true;
    this.report('error', code, at, withColumn(at, message));
  }

  drop(at: Place, message: string): void {
    this.report('warning', 'not-carried', at, message);
  }

  dropKeys(at: Place, owner: string, keys: readonly string[]): void {
    if (keys.length > 0)
      this.drop(at, `Troupe has no place for ${keys.map((key) => `"${key}"`).join(', ')} of ${owner}.`);
  }

  loosen(at: Place, message: string): void {
    this.report('warning', RESTRICTION_LOST, at, message);
  }

  /** Something that carries over in another form. */
  remark(at: Place, message: string): void {
    this.report('info', 'moved-differently', at, message);
  }

  /** The target that the converter knows by this name. */
  targetOf(name: string): string | undefined {
    const id = own(this.toolNames, name) ?? name;
    return TARGET_IDS.includes(id) ? id : undefined;
  }

  enable(names: readonly string[], at: Place): void {
    this.targets = unique(names.flatMap((name) => this.targetOf(name) ?? []));
    const lacking = names.filter((name) => !this.targetOf(name));
    if (lacking.length === 0) return;
    const message = `Troupe has no target for ${listQuoted(lacking)}. Files generated for that alone stay, and are no longer updated.`;
    this.report('warning', 'unknown-target', at, message);
  }

  text(path: string): string | undefined {
    const file = this.files.get(path);
    const decoded = file && decodeText(file);
    const at = { file: path, line: 1 };
    if (file && !decoded) this.fail('unreadable-source', at, `${NOT_TEXT}.`);
    if (decoded && decoded.encoding !== 'UTF-8')
      this.report('warning', 'repaired', at, `The file is not valid UTF-8, and was read as ${decoded.encoding}.`);
    return decoded && toLf(withoutBom(decoded.text));
  }

  markdown(path: string): ParsedDoc | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    const doc = frontmatterMarkdown.parse(text, COMMON_KEYS);
    if (!('head' in doc)) {
      this.fail('invalid-yaml', { file: path, line: doc.line }, `${doc.message}.`);
      return undefined;
    }
    for (const { line, message } of doc.faults) this.report('warning', 'repaired', { file: path, line }, `${message}.`);
    return doc;
  }

  /** An id that no item of the kind has yet. */
  idFor(kind: Kind, name: string): string {
    return freeId(slugify(name) || slugify(KIND_NOUNS[kind]), (id) => this.refs.has(refOf({ kind, id })));
  }

  add(item: Item, at: Place, { names = [], text = item.body, isFor = () => true }: Partial<MovedItem> = {}): void {
    this.listed += Number(isListKind(item.kind));
    const limit = this.listed > MOST_LISTED ? `${MOST_LISTED} servers, hooks and rules` : `${MOST_ITEMS} items`;
    if (this.listed > MOST_LISTED || this.items.length >= MOST_ITEMS)
      throw new TroupeError('limit', at.file, `The sources give more than the limit of ${limit}.`, at.line);
    const { findings } = validate<unknown>(ITEM_SCHEMAS[item.kind], withoutUndefined(sourceValues(item)));
    const fault = findings.find(({ severity }) => severity === 'error');
    if (fault) {
      this.fail('invalid-value', at, `The ${KIND_NOUNS[item.kind]} "${item.id}" is not moved in. ${fault.message}`);
      return;
    }
    this.refs.add(refOf(item));
    this.items.push({ item, at, names: unique([item.id, ...names.map(slugify)]), text, isFor });
  }
}

/** Reports show a file and a line, so the column goes into the message. */
export function withColumn({ column }: Place, message: string): string {
  return column === undefined ? message : `Column ${column}: ${message}`;
}
