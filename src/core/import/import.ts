import { type Analysis, analyse } from '../build';
import { splitGeneratedBlock } from '../compile/compose';
import { type Names, nameIn, namesFrom, namesIn } from '../compile/context';
import type { FileData, FileTree, Skipped, Snapshot } from '../files';
import { refOf } from '../model/items';
import { dirname } from '../paths';
import { lockEntry } from '../plan/plan';
import { saysTheSame } from '../plan/reconcile';
import { type Problem, TroupeError } from '../problem';
import { type Lock, parseLock, printLock } from '../source/lock';
import { CONFIG_PATH, isSourcePath, LOCK_PATH } from '../source/paths';
import { TARGET_IDS, targetsByIds } from '../targets';
import { stemOf } from '../targets/layout';
import { asText } from '../targets/shared/fields';
import type { Target } from '../targets/types';
import { unique } from '../values';
import { adopt } from './adopt';
import { type Group, groupNatives } from './group';
import { type NativeFile, scan } from './scan';
import { skippedStray, standsInFor, straysAmong, withStandIns } from './stand-ins';
import { storeItem, storeTargets } from './store';
import { driftIn, trapsIn } from './traps';
import { triage } from './triage';

export interface ImportOptions {
  /** The tools to read. Default: all. */
  from?: readonly string[];
  /** For a project that has no name yet. */
  name?: string;
}

export interface ImportedFile {
  path: string;
  item: string;
  target: string;
}

export interface ImportResult {
  /** The whole `.troupe/` tree, lock included. Files that did not change keep their identity. */
  source: FileTree;
  /** Files read for the first time. */
  read: ImportedFile[];
  /** Files of ours whose edits by hand went into the source. */
  pulled: ImportedFile[];
  /** What was put right in reading. The files themselves are as they were. */
  repaired: Problem[];
  skipped: Skipped[];
  problems: Problem[];
}

/** Reads the tools' files into the snapshot's `.troupe/` tree, or into a new one. Nothing in the source is lost. */
export function importFiles(snapshot: Snapshot, options: ImportOptions = {}): ImportResult {
  const original = new Map([...snapshot.files].filter(([path]) => isSourcePath(path)));
  const before = analyse(original);
  const configFault = before.project.problems.find(
    ({ file, severity }) => file === CONFIG_PATH && severity === 'error',
  );
  if (original.has(CONFIG_PATH) && configFault)
    throw new TroupeError(configFault.code, CONFIG_PATH, configFault.message, configFault.line);
  const lock = parseLock(original.get(LOCK_PATH));

  const scans = targetsByIds(options.from ?? TARGET_IDS).map((target) => scan(snapshot.files, target));
  const sorted = triage(
    scans.flatMap(({ natives }) => natives),
    before,
    lock,
  );
  const existing = new Map(before.project.items.map((item) => [refOf(item), item]));
  const items = new Map([...existing, ...sorted.pulled]);

  const group = (natives: readonly NativeFile[]): ReturnType<typeof groupNatives> =>
    groupNatives(natives, {
      items: [...items.values()],
      refs: new Set(before.project.unreadable.map(refOf)),
      hasFile: (item, target) =>
        [...lock].some(
          ([path, entry]) => entry.target === target && entry.items.includes(refOf(item)) && snapshot.files.has(path),
        ),
    });
  const known = new Set([...items.keys(), ...group(sorted.fresh).groups.map(refOf)]);
  const standIns = sorted.fresh.filter((native) => known.has(standsInFor(native) ?? ''));
  const fresh = sorted.fresh.filter((native) => !standIns.includes(native));
  const { groups, problems: clashes } = group(fresh);

  const targets = targetsByIds([
    ...(before.project.config?.targets ?? []),
    ...sorted.fresh.map(({ target }) => target.id),
  ]);
  const namesOf = agentNames(before, groups);
  const write = (dropsBlocks: boolean, strays: readonly NativeFile[]): Map<string, FileData> => {
    const source = new Map(original);
    const adopted = groups.map((each) =>
      adopt(each, { namesOf, targets, natives: fresh, links: snapshot.links ?? [], dropsBlocks }),
    );
    for (const item of [...sorted.pulled.values(), ...adopted]) {
      storeItem(source, withStandIns(item, standIns, strays), existing.get(refOf(item)));
    }
    const enabled = unique([...(before.project.config?.targets ?? []), ...targets.map(({ id }) => id)]);
    storeTargets(source, before.project.config, enabled, options.name);
    return source;
  };

  let source = write(true, []);
  const strays = standIns.length > 0 ? straysAmong(standIns, analyse(source).compiled) : [];
  if (strays.length > 0) source = write(true, strays);

  // A generated block that this source would not generate again is text like any other.
  const regenerates = ({ path, doc, format }: NativeFile): boolean =>
    !format.shared ||
    ['', analyse(source).compiled.outputs.get(path)?.meaning?.added].includes(splitGeneratedBlock(doc.body).block);
  if (!fresh.every(regenerates)) source = write(false, strays);

  const read = groups.flatMap((each) =>
    each.natives.map(({ path, target }) => ({ path, item: refOf(each), target: target.id })),
  );
  const taken = { fresh: sorted.fresh, pulled: sorted.pulledFrom.map(({ path }) => path) };
  const after = analyse(source);
  const nextLock = printLock(recordOwnership(lock, after, snapshot.files, taken));
  if (nextLock.content !== original.get(LOCK_PATH)?.content) source.set(LOCK_PATH, nextLock);

  const stored = new Map(after.project.items.map((item) => [refOf(item), item]));
  const eachNative = <T>(collect: (native: NativeFile, item: string) => T[]): T[] =>
    groups.flatMap((each) => each.natives.flatMap((native) => collect(native, refOf(each))));
  return {
    source,
    read,
    pulled: sorted.pulledFrom,
    repaired: eachNative(({ path, faults }, item) =>
      faults.map(
        ({ line, message }): Problem => ({
          code: 'repaired',
          severity: 'warning',
          file: path,
          line,
          message: `${message}.`,
          item,
        }),
      ),
    ),
    skipped: [
      ...(snapshot.skipped ?? []),
      ...(snapshot.links ?? []).map((path) => ({
        path,
        reason: 'It is a symbolic link, and Troupe does not follow links.',
      })),
      ...scans.flatMap(({ skipped }) => skipped),
      ...strays.map(skippedStray),
    ],
    problems: [
      // The same edit made to two tools' copies is taken in once, and that settles both.
      ...sorted.problems.filter(({ file }) => !saysTheSame(after.compiled.outputs.get(file), snapshot.files.get(file))),
      ...clashes,
      ...eachNative((native, item) => driftIn(native, stored.get(item), existing.has(item))),
      ...eachNative((native, item) => trapsIn(native, namesOf(native.target), item)),
    ],
  };
}

/** References are resolved before the agents exist as items, by the names in their files. */
function agentNames({ project }: Analysis, groups: readonly Group[]): (target: Target) => Names {
  const cache = new Map<Target, Names>();
  return (target) => {
    const cached = cache.get(target);
    if (cached) return cached;
    const byId = new Map(namesIn(target, [...project.items, ...project.unreadable], undefined).byId);
    for (const { kind, id, natives, existing } of groups.filter((group) => group.kind === 'agents')) {
      const own = natives.find((native) => native.target === target);
      const title = natives
        .map(({ doc }) => asText(doc.head.name))
        .find((name) => name !== undefined && /[\sA-Z]/.test(name));
      byId.set(
        id,
        own
          ? (asText(own.doc.head.name) ?? target.agentName({ id }, stemOf(own.format, own.path)))
          : nameIn(target, existing ?? { kind, id, title }),
      );
    }
    const names = namesFrom(byId, project.config?.models);
    cache.set(target, names);
    return names;
  };
}

/**
 * An imported file becomes ours only if the source now gives back all that it says. Should it not, the next build
 * reports a conflict and the file is safe.
 */
function recordOwnership(
  lock: Lock,
  after: Analysis,
  files: FileTree,
  taken: { fresh: readonly NativeFile[]; pulled: readonly string[] },
): Lock {
  const next = new Map(lock);
  const paths = taken.fresh.flatMap(({ path, bundle }) => [
    path,
    ...[...bundle.keys()].map((inside) => `${dirname(path)}/${inside}`),
  ]);
  for (const path of [...paths, ...taken.pulled]) {
    const [output, file] = [after.compiled.outputs.get(path), files.get(path)];
    if (!output || !file) continue;
    const isWhole = output.parts !== undefined || taken.pulled.includes(path) || saysTheSame(output, file);
    if (isWhole) next.set(path, lockEntry(output, file));
  }
  return next;
}
