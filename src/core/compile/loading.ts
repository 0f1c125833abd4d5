import { bytesOf, type FileData } from '../files';
import { type Item, isLeftOut, mayBlock, refOf } from '../model/items';
import type { Problem } from '../problem';
import { itemPath } from '../source/paths';
import { covers, fileOf, hiderOf } from '../targets/layout';
import type { ForeignRead, SizeCap, Target } from '../targets/types';
import { collect, createCache, memoize, NONE, unique } from '../values';
import { listWords } from '../words';
import { byPrecedence, distinctFor } from './place';
import type { Note, Output, Part } from './types';

export interface Loading {
  /** The files that the tool gets the item from, its own first. */
  paths: string[];
  /** Those files, where it gets the item more than once. */
  doubles: readonly string[];
  notes: readonly Note[];
  problems: readonly Problem[];
}

/** The other tools' files that a tool reads, given all the files there are. */
export function foreignReads(target: Target, paths: readonly string[]): ForeignRead[] {
  return target.alsoReads.filter(({ unless }) => !unless || !paths.some((path) => unless.test(path)));
}

/** Of all the files there are, each that a tool passes over, and the one that it reads in its place. */
export function hiddenFrom(target: Target, paths: readonly string[]): [path: string, hider: string][] {
  return collect(target.firstOf ? paths : [], (path): [string, string][] => {
    const hider = hiderOf(target, path, (other) => paths.includes(other));
    return hider === undefined ? [] : [[path, hider]];
  });
}

/** How one item reaches one tool: from its own file, from another tool's, twice, or against the user's wish. */
export function describeLoading(
  item: Item,
  parts: readonly Part[],
  target: Target,
  reads: readonly ForeignRead[],
  outputs: ReadonlyMap<string, Output>,
): Loading {
  const only = loneFileFor(item, parts, target, reads);
  return only === undefined
    ? describeSeveral(item, parts, target, reads, outputs)
    : { paths: [fileOf(only.path)], doubles: NONE, notes: NONE, problems: NONE };
}

/** The usual case: the tool has one file of its own for the item, and reads no other that it takes for a second. */
function loneFileFor(
  item: Item,
  parts: readonly Part[],
  target: Target,
  reads: readonly ForeignRead[],
): Part | undefined {
  if (target.firstOf?.some((name) => parts.some(({ path }) => path.endsWith(name)))) return undefined;
  const only = parts.find((part) => part.target === target);
  if (!only) return undefined;
  for (const part of parts) {
    if (part === only) continue;
    if (part.target === target) return undefined;
    for (const read of reads) {
      if (covers(read, part.path, item) && (read.via || !isSameAgent(target, only, part))) return undefined;
    }
  }
  return only;
}

/** Whether a tool takes two files of their own for one agent. */
function isSameAgent(target: Target, own: Part, other: Part): boolean {
  if (own.format.kind !== 'agents' || own.format.shared || other.format.shared) return false;
  const identity = target.identityOf?.({ path: own.path });
  return identity !== undefined && identity === target.identityOf?.({ path: other.path });
}

function describeSeveral(
  item: Item,
  parts: readonly Part[],
  target: Target,
  reads: readonly ForeignRead[],
  outputs: ReadonlyMap<string, Output>,
): Loading {
  const readsOf = ({ path }: Part): ForeignRead[] => reads.filter((read) => covers(read, path, item));
  const isRead = ({ path }: Part): boolean => reads.some((read) => covers(read, path, item));
  const exists = (path: string): boolean => outputs.has(path);
  const hiderAt = ({ path }: Part): string | undefined => hiderOf(target, path, exists);
  const own = parts.filter((part) => part.target === target && !hiderAt(part));
  const isForeign = (part: Part): boolean =>
    !part.isJoined &&
    !part.format.shared?.pointer &&
    !own.some(({ path }) => path === part.path) &&
    isRead(part) &&
    !hiderAt(part);
  const foreign = byPrecedence(target, parts.filter(isForeign));
  const paths = (own.length > 0 ? own : distinctFor(target, foreign)).map(({ path }) => fileOf(path));
  const notes: Note[] = [];
  const loading: Loading = { paths, doubles: NONE, notes, problems: NONE };
  const say = (fidelity: Note['fidelity'], message: string, field = 'loading'): void => {
    notes.push({ item: refOf(item), target: target.id, field, fidelity, message });
  };
  const listing = parts.find(
    (part) => part.target !== target && part.format.shared?.pointer && isRead(part) && !hiderAt(part),
  );
  if (listing && item.kind === 'agents' && item.invocation === 'user') {
    say('widened', `${listing.path} lists it too, so the model can take on the role unasked.`, 'invocation');
  }
  const [first] = foreign;
  const hidden = parts.find((part) => hiderAt(part) && (part.target === target || isRead(part)));
  if (hidden && paths.length === 0 && !isLeftOut(item, target.id)) {
    const cause = `${target.label} reads ${hiderAt(hidden)} in place of ${hidden.path}`;
    if (listing) say('emulated', `${cause}, and is only pointed to the text there.`);
    else say('dropped', `${cause}, so it does not get this.`);
  }
  if (!first) return loading;

  const [read] = readsOf(first);
  if (isLeftOut(item, target.id)) {
    // The tool read it before the import, in a way that the user may well have arranged.
    const wasSoAlready = first.imported && (read?.unless ?? read?.via ?? read?.isPartial) !== undefined;
    if (!wasSoAlready)
      say('widened', `It is left out of ${target.label}, which still loads it from ${fileOf(first.path)}.`);
  } else if (own.length === 0) {
    const message = `${target.label} reads this from ${fileOf(first.path)}, so it gets no copy of its own.`;
    const loss = mayBlock(item) ? 'widened' : 'dropped';
    say(read?.isLoss ? loss : 'native', read?.caveat ? `${message} ${read.caveat}` : message);
  }

  // A command is loaded by name when a user types it, so two files cost nothing, unless the model can start one.
  if (item.kind === 'commands') {
    const skill = foreign.find(({ format }) => format.standIn);
    if (skill && own.length > 0 && target.ignoresUserOnly) {
      say(
        'widened',
        `${target.label} also finds it as a skill, in ${skill.path}. ${target.ignoresUserOnly}`,
        'invocation',
      );
    }
    return loading;
  }

  const loaded = [...own.filter(({ format }) => !format.shared?.pointer && !format.isUnread), ...foreign];
  const files = loaded.map(({ path }) => ({ path, text: outputs.get(path)?.meaning?.doc.body }));
  // A file that the tool reads by itself, and that another of its files imports.
  const importers = collect(foreign.map(readsOf), (all) =>
    all.some(({ via }) => !via) ? all.map(({ via }) => via).filter((via) => via !== undefined) : undefined,
  );
  if (distinctFor(target, files).length + importers.length > 1) {
    const from = files.map(({ path }) => fileOf(path));
    const message = `${target.label} loads this more than once, from ${listWords([...from, ...importers.map((path) => `the import in ${path}`)])}.`;
    say('emulated', message);
    loading.doubles = unique([...from, ...importers]);
    loading.problems = [
      {
        code: 'loaded-twice',
        severity: 'warning',
        file: itemPath(item),
        line: 1,
        message,
        item: refOf(item),
      },
    ];
  }
  return loading;
}

export interface Cut {
  cap: SizeCap;
  line: number;
  message: string;
}

/** No character takes more than three bytes, so most files need not be encoded. */
function mayExceed({ content }: FileData, bytes: number): boolean {
  return content.length * 3 > bytes;
}

const cutsByCap = memoize((_cap: SizeCap) => createCache<FileData, Cut | undefined>());

/** Where one of a tool's limits cuts a file off. */
export function cutOf({ caps = [] }: Target, path: string, file: FileData): Cut | undefined {
  const cap = caps.find(({ pattern }) => pattern.test(path));
  if (!cap || !mayExceed(file, cap.bytes)) return undefined;
  return cutsByCap(cap)(file, [], () => {
    const bytes = bytesOf(file);
    if (bytes.length <= cap.bytes) return undefined;
    let line = 1;
    for (let at = bytes.indexOf(0x0a); at >= 0 && at < cap.bytes; at = bytes.indexOf(0x0a, at + 1)) line++;
    const message = `It is ${Math.ceil(bytes.length / 1024)} KiB, and ${cap.consequence}, so the text from this line on is lost there.`;
    return { cap, line, message };
  });
}

/** Warns of each file that is cut off, at the line where that happens. */
export function sizeProblems(targets: readonly Target[], outputs: Iterable<Output>): Problem[] {
  const least = Math.min(...collect(targets, ({ caps }) => caps?.map(({ bytes }) => bytes)));
  return collect(outputs, ({ path, file, parts, items }) => {
    if (!mayExceed(file, least)) return undefined;
    const cuts = new Map(targets.flatMap((target) => cutOf(target, path, file) ?? []).map((cut) => [cut.cap, cut]));
    const advice =
      parts && parts.length > 1
        ? 'Leave some items out of the tools that write it.'
        : 'Shorten it, or move some of it into a skill.';
    return [...cuts.values()].map(
      ({ line, message }): Problem => ({
        code: 'too-long',
        severity: 'warning',
        file: path,
        line,
        message: `${message} ${advice}`,
        item: parts ? undefined : items[0],
      }),
    );
  });
}
