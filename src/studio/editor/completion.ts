import { RULE_CODES } from '../../core/lint/registry';
import { ITEM_SCHEMAS, idsOf, type Kind, type Project, tiersOf } from '../../core/model/items';
import * as z from '../../core/model/zod';
import { itemAt, itemPath, kindsListedIn, LISTS } from '../../core/source/paths';
import { schemaAt } from '../../core/source/schemas';
import { findTarget, TARGET_IDS, TARGETS } from '../../core/targets';
import { formatsOf, knownKeys } from '../../core/targets/layout';
import { isData, own, unique } from '../../core/values';
import { serverNames } from '../edit/kinds';

export interface Suggestion {
  label: string;
  isKey: boolean;
  documentation?: string;
}

type Schema = z.core.JSONSchema.JSONSchema;

const KEY = /^ *(?:- +)?([\w$-]+):/;
const depthOf = (line: string): number => /^ *(?:- +)?/.exec(line)?.[0].length ?? 0;

/** What belongs at the cursor of a source file. `before` is the text up to it. */
export function suggest(path: string, before: string, project: Project): Suggestion[] {
  const item = itemAt(path);
  const listed = kindsListedIn(path);
  const hasHeader = item !== undefined && itemPath(item) === path;
  const outer = schemaAt(path);
  if (!outer) return [];
  const yaml = hasHeader ? /^---[ \t]*\n([^]*)$/.exec(before)?.[1] : before;
  if (yaml === undefined || (hasHeader && /^---/m.test(yaml))) return [];

  const { keys: way, wantsValue } = positionIn(yaml);
  const entryKind = listed.find((each) => LISTS[each].key === way[0]);
  const kind = entryKind ?? item?.kind;
  const keys = entryKind ? way.slice(1) : way;
  const root = z.toJSONSchema(kind ? ITEM_SCHEMAS[kind] : outer, { target: 'draft-7', io: 'input' }) as Schema;
  const schema = keys.reduce<Schema | undefined>((parent, key) => childOf(parent, key), root);
  const values = [
    ...(schema?.enum ?? schema?.examples ?? []),
    ...projectValues(keys.join('.'), kind, project),
    ...(schema?.type === 'boolean' ? [true, false] : []),
  ];
  if (wantsValue || values.length > 0)
    return values.map((value) => ({ label: typeof value === 'string' ? value : JSON.stringify(value), isKey: false }));

  const present = keys.length === 0 ? keysSoFar(yaml) : [];
  const inherits = Boolean(project.config?.extends?.length);
  const documented = Object.entries(schema?.properties ?? {}).map(([label, child]) => ({
    label,
    documentation: isData(child) ? (child as Schema).description : undefined,
  }));
  return [...documented, ...freeKeys(keys, kind, project).map((label) => ({ label }))]
    .filter(({ label }) => !present.includes(label) && (inherits || label !== 'unset'))
    .map((key) => ({ ...key, isKey: true }));
}

/** The keys that lead to the end of the text. It is half typed, so indentation and brackets are all there is to go by. */
function positionIn(yaml: string): { keys: string[]; wantsValue: boolean } {
  const lines = yaml.split('\n');
  const current = lines.pop() ?? '';
  const keys: string[] = [];
  let depth = depthOf(current);
  for (const line of lines.toReversed()) {
    const key = KEY.exec(line)?.[1];
    if (key === undefined || depthOf(line) >= depth) continue;
    keys.unshift(key);
    depth = depthOf(line);
  }

  const open: (string | undefined)[] = [];
  let key: string | undefined;
  let wantsValue = false;
  for (const [token, name] of current.matchAll(/"[^"]*"|([\w$-]+):(?=\s)|[[\]{},]/g)) {
    if (name !== undefined && !wantsValue) [key, wantsValue] = [name, true];
    else if (token === '{' || token === '[') {
      open.push(key);
      [key, wantsValue] = [undefined, false];
    } else if (token === '}' || token === ']') [key, wantsValue] = [open.pop(), true];
    else if (token === ',' && open.length > 0) [key, wantsValue] = [undefined, false];
  }
  return { keys: [...keys, ...[...open, key].filter((step) => step !== undefined)], wantsValue };
}

/** The keys above the cursor in its own map, which a list's dash or a lesser indent starts. */
function keysSoFar(yaml: string): string[] {
  const lines = yaml.split('\n');
  const depth = depthOf(lines.at(-1) ?? '');
  const start = lines.findLastIndex((line) => /\S/.test(line) && line.search(/\S/) < depth);
  return lines.slice(Math.max(0, start)).flatMap((line) => (depthOf(line) === depth && KEY.exec(line)?.[1]) || []);
}

/** Lists are looked through, as a position has no indexes. */
function childOf(parent: Schema | undefined, key: string): Schema | undefined {
  let child: unknown = own(parent?.properties, key) ?? parent?.additionalProperties;
  if (isData(child) && Array.isArray(child.anyOf))
    child = child.anyOf.find((each) => isData(each) && !('const' in each));
  if (isData(child) && child.items) child = child.items;
  return isData(child) ? (child as Schema) : undefined;
}

function projectValues(position: string, kind: Kind | undefined, project: Project): readonly string[] {
  if (!kind) return position === 'targets' ? TARGET_IDS : [];
  if (['subagents', 'handoffs.to', 'agent', 'agents'].includes(position)) return idsOf(project, 'agents');
  if (position === 'skills') return idsOf(project, 'skills');
  if (position === 'writtenFor') return TARGETS.filter(({ hookInput }) => hookInput).map(({ id }) => id);
  if (position === 'mcp') return serverNames(project);
  if (position === 'tools' || position === 'match') return serverNames(project).map((name) => `mcp:${name}`);
  return position === 'model' ? tiersOf(project.config) : [];
}

function freeKeys(
  [first, second, third]: readonly string[],
  kind: Kind | undefined,
  project: Project,
): readonly string[] {
  if (third !== undefined) return [];
  if (!kind && first === 'output' && second === 'targets') return TARGET_IDS;
  if (!kind && first === 'models') return second === undefined ? tiersOf(project.config) : TARGET_IDS;
  if (kind ? first === 'suppress' && second === undefined : first === 'lint' && second === 'rules') return RULE_CODES;
  if (first === 'accepted' && second === undefined) return TARGET_IDS;
  if (!kind || first !== 'targets') return [];
  const target = second === undefined ? undefined : findTarget(second);
  if (!target) return second === undefined ? TARGET_IDS : [];
  return unique(formatsOf(target, kind).flatMap(knownKeys));
}
