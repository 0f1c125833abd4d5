import type { FileData, FileTree } from '../files';
import { isId, notAnIdMessage } from '../model/ids';
import { ITEM_SCHEMAS, type Item, LIST_KINDS, type ListKind, type Project, refOf } from '../model/items';
import { policySettingsSchema } from '../model/policy-schemas';
import { basename } from '../paths';
import type { Problem } from '../problem';
import { valueAt } from '../syntax/data';
import { createCache, type Data, filterData, isData, unique } from '../values';
import { didYouMean, listWords } from '../words';
import { locate, openSourceFile, spellingFindings } from './file';
import { kindsListedIn, LISTS, POLICIES_PATH } from './paths';
import { settingsShape } from './schemas';
import { type Finding, validate } from './validate';

type ParsedList = Omit<Project, 'config' | 'policy'> & Partial<Pick<Project, 'policy'>>;

interface ParsedEntry {
  item: Item | undefined;
  findings: Finding[];
}

const parsedLists = createCache<FileData, ParsedList>();
const parsedEntries = createCache<Data, ParsedEntry>();

/** Reads the files that list items. One bad entry does not stop the others. */
export function parseLists(files: FileTree): ParsedList[] {
  return unique(LIST_KINDS.map((kind) => LISTS[kind].path)).flatMap((path) => {
    const file = files.get(path);
    return file ? parsedLists(file, [path], () => parseFile(path, file)) : [];
  });
}

function parseFile(path: string, file: FileData): ParsedList {
  const kinds = kindsListedIn(path);
  const { data, fault } = openSourceFile(path, file).yaml;
  // With no ids to be had, the file's name stands for whatever it lists, so that their earlier output is kept.
  const whollyUnreadable = (problem: Problem): ParsedList => ({
    items: [],
    unreadable: kinds.map((kind) => ({ kind, id: basename(path) })),
    problems: [{ ...problem, item: `${kinds[0]}/${basename(path)}` }],
  });
  if (fault) {
    const { line, message } = fault;
    return whollyUnreadable({ code: 'invalid-yaml', severity: 'error', file: path, line, message: `${message}.` });
  }

  const keys = kinds.map((kind) => LISTS[kind].key);
  const settingKeys = Object.keys(settingsShape(path));
  const strays = Object.keys(data).filter((key) => ![...keys, ...settingKeys].includes(key));
  // A list under a mistyped key must not read as "no entries", which would remove them from every tool.
  const misplaced = strays.find((key) => typeof data[key] === 'object' && keys.some((known) => !(known in data)));
  const broken = misplaced ?? keys.find((key) => !Array.isArray(data[key] ?? []));
  const names = listWords(keys.map((key) => `"${key}"`));
  if (broken !== undefined) {
    const message = `This file takes its entries as a list under ${names}, each starting with "- id:".${broken === misplaced ? didYouMean(broken, [...keys, ...settingKeys]) : ''}`;
    return whollyUnreadable(locate(path, file, { code: 'invalid-value', severity: 'error', at: [broken], message }));
  }

  const findings = strays.map((key): Finding => {
    const message = `"${key}" means nothing here.${didYouMean(key, [...keys, ...settingKeys])}`;
    return { code: 'unknown-key', severity: 'warning', at: [key], message };
  });
  const lists = kinds.map((kind) => parseEntries(kind, file, (data[LISTS[kind].key] ?? []) as unknown[]));
  const settings = validate(
    policySettingsSchema,
    filterData(data, (key) => settingKeys.includes(key)),
  );
  return {
    policy: path === POLICIES_PATH ? settings.value : undefined,
    items: lists.flatMap(({ items }) => items),
    unreadable: [
      ...(settings.value ? [] : [{ kind: 'policies', id: basename(path) } as const]),
      ...lists.flatMap(({ unreadable }) => unreadable),
    ],
    problems: [
      ...spellingFindings(path, file).map((finding) => locateSpelling(path, file, data, finding)),
      ...[...findings, ...settings.findings].map((finding) => locate(path, file, finding)),
      ...lists.flatMap(({ problems }) => problems),
    ],
  };
}

/** A key inside an entry is a finding of that entry's item. */
function locateSpelling(path: string, file: FileData, data: Data, finding: Finding): Problem {
  const [within, at] = [finding.at.slice(0, 2), finding.at.slice(2)];
  const kind = kindsListedIn(path).find((each) => LISTS[each].key === within[0]);
  const id = valueAt(data, [...within, 'id']);
  if (!kind || typeof id !== 'string') return locate(path, file, finding);
  return locate(path, file, { ...finding, at }, refOf({ kind, id }), within);
}

function parseEntries(kind: ListKind, file: FileData, entries: readonly unknown[]): ParsedList {
  const items: Item[] = [];
  const unreadable: Project['unreadable'][number][] = [];
  const problems: Problem[] = [];
  const seen = new Set<string>();
  for (const [index, entry] of entries.entries()) {
    const values = isData(entry) ? entry : {};
    const stated = typeof values.id === 'string' ? values.id : undefined;
    const slip = idSlip(stated, seen);
    const key = { kind, id: stated === undefined || slip ? `entry ${index + 1}` : stated };
    seen.add(key.id);
    const { item, findings } = parsedEntries(values, [kind], () => parseEntry(kind, values));
    if (item && !slip) items.push(item);
    else unreadable.push(key);
    for (const finding of [...(slip ? [slip] : []), ...findings]) {
      problems.push(locate(LISTS[kind].path, file, finding, refOf(key), [LISTS[kind].key, index]));
    }
  }
  return { items, unreadable, problems };
}

function parseEntry(kind: ListKind, values: Data): ParsedEntry {
  const { value, findings } = validate<object>(ITEM_SCHEMAS[kind], values);
  return { item: value && ({ ...value, kind, body: '' } as Item), findings: [...findings, ...curlyQuotes(values)] };
}

/** YAML takes them for part of the value, and a pattern then matches nothing. */
function curlyQuotes(values: Data): Finding[] {
  return Object.entries(values).flatMap(([key, list]) => {
    const index = Array.isArray(list)
      ? list.findIndex((each) => typeof each === 'string' && /^[“”„‘].*[”“’]$/.test(each))
      : -1;
    const message = 'Curly quotes count as part of the value. Use straight ones.';
    return index < 0 ? [] : { code: 'invalid-value', severity: 'warning', at: [key, index], message };
  });
}

function idSlip(id: string | undefined, seen: ReadonlySet<string>): Finding | undefined {
  if (id === undefined || (isId(id) && !seen.has(id))) return undefined;
  const message = isId(id) ? `An earlier entry also has the id "${id}".` : notAnIdMessage(id);
  return { code: 'invalid-id', severity: 'error', at: ['id'], message };
}
