import type { Compiled } from '../compile/types';
import { decodeText, type FileData } from '../files';
import { isPlaceholder } from '../model/secrets';
import type { Problem } from '../problem';
import { applyEntries, type EntryWrite } from '../settings/apply';
import { entryValue } from '../settings/document';
import { type Exploded, entriesIn, placeOf, relocate, secretsIn } from '../settings/explode';
import { ShapeError } from '../settings/sections';
import type { SettingsFile } from '../settings/types';
import type { Lock } from '../source/lock';
import { addressOf, fileOf, settingsAt } from '../targets/layout';
import { type Data, filterData, groupBy, isEqual, own, unique } from '../values';
import { REASONS, subjectOf } from './reasons';
import { trapsAffecting } from './settings-traps';
import type { Plan, PlannedFile, UnitPlan } from './types';

interface Ground {
  compiled: Compiled;
  repo: Exploded;
  /** As it was before the plan. */
  lock: Lock;
  isForced: (path: string) => boolean;
}

/** Turns the plans for single entries into one plan for each settings file. It takes over their lock. */
export function planSettings(units: UnitPlan, ground: Ground): Plan {
  const { repo, lock } = ground;
  const nextLock = units.lock;
  const restore = (path: string): void => {
    const entry = lock.get(path);
    if (entry) nextLock.set(path, entry);
    else nextLock.delete(path);
  };
  const files: PlannedFile[] = [];
  const ofEntries: PlannedFile[] = [];
  for (const unit of units.files) (addressOf(unit.path) ? ofEntries : files).push(unit);
  const problems = units.problems.map((problem) => relocate(repo, problem));

  // An entry that cannot be looked for is not gone.
  const unseen = (repo.unparsed.size > 0 ? [...lock] : []).flatMap(([path, { target, items }]): PlannedFile[] =>
    !nextLock.has(path) && repo.unparsed.has(fileOf(path)) ? [{ path, target, items, action: 'delete' }] : [],
  );
  for (const [path, all] of groupBy([...ofEntries, ...unseen], (unit) => fileOf(unit.path))) {
    const settings = settingsAt(path);
    if (!settings) continue;
    const entries = all.flatMap((entry) => {
      if (!isTheUsers(entry, lock)) return judge(entry, ground);
      nextLock.delete(entry.path);
      return [];
    });
    const file = planFile(path, settings, entries, ground);
    if (file?.action === 'conflict') for (const entry of entries) restore(entry.path);
    else if (file?.file) problems.push(...findingsIn(path, settings, file.file, entries));
    if (file) files.push(file);
  }
  return { files, lock: nextLock, problems };
}

/** A switch is ours only if we set it, and only for as long as nobody has changed it. */
function isTheUsers({ path, action, file }: PlannedFile, lock: Lock): boolean {
  if (!addressOf(path)?.entries.yields || action === 'create' || action === 'delete') return false;
  return action !== 'unchanged' || !lock.has(path) || !file;
}

/** Conflicts that only an entry can have. */
function judge(entry: PlannedFile, { repo, lock, isForced }: Ground): PlannedFile {
  const { path, action, items, file } = entry;
  const [before, locked] = [repo.files.get(path), lock.get(path)];
  const conflict = (reason: string): PlannedFile => ({ ...entry, action: 'conflict', reason });
  if (isForced(path) || !locked || action === 'conflict' || addressOf(path)?.entries.yields) return entry;
  // Written again, a hook whose command was edited would run beside its edited self.
  if (!before) return repo.settings.has(fileOf(path)) ? conflict(REASONS.vanished(subjectOf(path, items))) : entry;
  const isLost = ({ value }: { value: string }): boolean =>
    !String(file?.content).includes(JSON.stringify(value).slice(1, -1));
  const losesSecret = action !== 'unchanged' && locked.basis !== undefined && secretsIn(path, before).some(isLost);
  return losesSecret ? conflict(REASONS.losesSecret(subjectOf(path, items))) : entry;
}

function planFile(
  path: string,
  settings: SettingsFile,
  entries: readonly PlannedFile[],
  { compiled, repo }: Ground,
): PlannedFile | undefined {
  const output = compiled.outputs.get(path);
  const target = output?.target ?? entries[0]?.target;
  if (target === undefined) return undefined;
  const owner = { path, target, items: unique(entries.flatMap(({ items }) => items)) };
  const [existing, opened, fault] = [repo.files.get(path), repo.settings.get(path), repo.unparsed.get(path)];
  const refuse = (cause: string, line = 1): PlannedFile => {
    const reason = `${cause}. Troupe changes only its own entries here, so mend the file first.`;
    return { ...owner, action: 'conflict', file: output?.file, reason, line };
  };
  if (fault) return refuse(fault.message, fault.line);

  let file = output?.file;
  if (existing && opened) {
    try {
      const data = applyEntries(settings, opened.data, writesOf(entries, output?.entries ?? []), output?.entries ?? []);
      const text = JSON.stringify(data) === JSON.stringify(opened.data) ? existing.content : opened.patch(data);
      if (text === undefined) return refuse('Its layout leaves no safe place for the change');
      file = text === existing.content ? existing : { ...existing, content: text };
      if (file !== existing && isBare(settings, data, file)) file = undefined;
    } catch (error) {
      if (error instanceof ShapeError) return refuse(error.message, opened.linesOf(error.at)[0]);
      throw error;
    }
  }

  const [conflict, ...more] = entries.filter(({ action }) => action === 'conflict');
  if (conflict) {
    const others = more.length > 0 && existing ? ` The same or the like goes for ${more.length} more.` : '';
    const items = unique([...conflict.items, ...owner.items]);
    return {
      ...owner,
      items,
      action: 'conflict',
      file,
      reason: `${conflict.reason}${others}`,
      line: placeOf(repo, conflict.path)?.line,
    };
  }
  if (!existing) return file && { ...owner, action: 'create', file };
  return { ...owner, action: !file ? 'delete' : file === existing ? 'unchanged' : 'update', file };
}

/** Removals come first, and additions keep the source's order. A hook with a new command takes its old one's place. */
function writesOf(entries: readonly PlannedFile[], ours: readonly { path: string }[]): EntryWrite[] {
  const order = new Map(ours.map(({ path }, index) => [path, index]));
  const changed = entries.filter(({ action }) => action !== 'unchanged');
  const hooks = groupBy(
    changed.filter(({ items }) => items[0]?.startsWith('hooks/')),
    ({ items }) => items[0],
  );
  const moved = new Map<PlannedFile, PlannedFile>();
  for (const same of hooks.values()) {
    const [before, after] = (['delete', 'create'] as const).map((wanted) =>
      same.find(({ action }) => action === wanted),
    );
    if (before && after) moved.set(after, before);
  }
  const replaced = new Set(moved.values());
  return changed
    .filter((entry) => !replaced.has(entry))
    .toSorted((a, b) => (order.get(a.path) ?? -1) - (order.get(b.path) ?? -1))
    .map((entry) => [(moved.get(entry) ?? entry).path, entry.file && entryValue(entry.file)]);
}

/** Nothing is left of a file but what we started it with: no key and no comment. */
function isBare(settings: SettingsFile, data: Data, file: FileData): boolean {
  const squeezed = (text: string | undefined): string | undefined => text?.replace(/\s/g, '');
  const rest = filterData(data, (key, value) => !isEqual(value, own(settings.base, key)));
  return Object.keys(rest).length === 0 && squeezed(decodeText(file)?.text) === squeezed(settings.syntax.print(data));
}

/** Why the tool may not act on our entries in the file as it will be, and which of them hold a secret. */
function findingsIn(path: string, settings: SettingsFile, file: FileData, planned: readonly PlannedFile[]): Problem[] {
  const opened = entriesIn(path, settings, file);
  if (!('data' in opened)) return [];
  const warning = { severity: 'warning', file: path } as const;
  const ours = planned.flatMap((unit) => {
    const entry = opened.entries.get(unit.path);
    return entry ? { ...entry, unit, section: addressOf(unit.path)?.entries } : [];
  });
  const traps = trapsAffecting(path, opened.data, ours);
  const secrets = ours.flatMap(({ unit, at, file: entry }) =>
    secretsIn(unit.path, entry)
      .filter(({ value }) => !isPlaceholder(value))
      .map(({ variable }): Problem => {
        const home = unit.items[0]?.startsWith('mcp/') ? `the variable ${variable}` : 'a variable';
        const message = `The entry for ${unit.items[0]} holds what looks like a secret. Put it in ${home}, and refer to that here.`;
        return { ...warning, code: 'literal-secret', line: opened.linesOf(at)[0] ?? 1, message, item: unit.items[0] };
      }),
  );
  return [
    ...opened.faults.map(
      ({ line, message }): Problem => ({ ...warning, code: 'will-not-load', line, message: `${message}.` }),
    ),
    ...traps.map(
      ({ code, at, message }): Problem => ({
        ...warning,
        code,
        line: opened.linesOf(at)[0] ?? 1,
        message,
      }),
    ),
    ...secrets,
  ];
}
