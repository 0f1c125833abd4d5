import type { Analysis } from '../build';
import { isOwnText, splitGeneratedBlock } from '../compile/compose';
import { namesByTarget } from '../compile/context';
import type { Output } from '../compile/types';
import type { FileData } from '../files';
import { type Item, refOf } from '../model/items';
import { unstyle } from '../output/unstyle';
import { dirname } from '../paths';
import { saysTheSame } from '../plan/reconcile';
import type { Problem } from '../problem';
import { hashAt } from '../settings/explode';
import type { Lock } from '../source/lock';
import { trimBody } from '../syntax/text';
import { pullBundle, pullFile, pullSharedFile } from './pull';
import type { NativeFile } from './scan';
import { earlierSelves, withoutEntry } from './vanished';

export interface Triage {
  /** Files that the project does not have yet. */
  fresh: NativeFile[];
  /** Items that took in edits made by hand, by reference. */
  pulled: Map<string, Item>;
  /** The files that those edits came from. */
  pulledFrom: { path: string; item: string; target: string }[];
  problems: Problem[];
}

/** Sorts a repository's files against the project it has: ours and unchanged, ours and edited by hand, or new. */
export function triage(
  natives: readonly NativeFile[],
  vanished: readonly Output[],
  before: Analysis,
  lock: Lock,
): Triage {
  const { project, compiled } = before;
  const result: Triage = { fresh: [], pulled: new Map(), pulledFrom: [], problems: [] };
  const items = new Map(project.items.map((item) => [refOf(item), item]));
  const keep = (item: Item, path: string, target: string): void => {
    items.set(refOf(item), item);
    result.pulled.set(refOf(item), item);
    result.pulledFrom.push({ path, item: refOf(item), target });
  };
  const refuse = (path: string, cause: string): void => {
    const message = `This file was changed by hand, but ${cause}. Copy the change into .troupe/, then force a build.`;
    result.problems.push({ code: 'conflict', severity: 'error', file: path, line: 1, message });
  };
  const isEdited = (path: string, file: FileData): boolean => lock.get(path)?.hash !== hashAt(path, file);
  const hasSourceMoved = (path: string, built: FileData | undefined): boolean => {
    const entry = lock.get(path);
    return entry !== undefined && (!built || (entry.basis ?? entry.hash) !== hashAt(path, built));
  };

  const strangers = natives.filter(({ path }) => !lock.has(path) && !compiled.units.has(path));
  const earlier = earlierSelves(vanished, strangers);
  for (const native of natives) {
    const { path, file, target } = native;
    const output = earlier.get(native) ?? compiled.units.get(path);
    const matches = saysTheSame(output, file);
    if (!lock.has(output?.path ?? path) && !matches) {
      result.fresh.push(withoutKnownParts(unstyled(native, output) ?? native, output));
      continue;
    }

    const ref = output?.items[0] ?? '';
    if (!matches && isEdited(path, file)) {
      const edited = unstyled(native, output);
      const built = output?.styling?.plain ?? output;
      const cause =
        obstacle(
          output,
          hasSourceMoved(output?.path ?? path, output?.file),
          result.pulled.has(ref) && !output?.parts,
        ) ?? (edited ? undefined : 'the change is to text that the output options wrote');
      const item = items.get(ref);
      let pulled: Item | undefined;
      if (!cause && edited && built?.parts) pulled = pullSharedFile(edited, built, items);
      else if (!cause && edited && item && built?.meaning)
        pulled = pullFile(item, edited, built.meaning, namesByTarget(project)(target));
      if (pulled && !result.pulled.has(refOf(pulled))) keep(pulled, path, target.id);
      else
        refuse(
          path,
          cause ?? 'the change is in its generated block, spans several instructions, or was also made in another file',
        );
    }

    const skill = items.get(ref);
    if (skill?.kind !== 'skills') continue;
    const taken: string[] = [];
    const withFiles = pullBundle(skill, native, (inside, built) => {
      const bundledPath = `${dirname(path)}/${inside}`;
      const bundled = native.bundle.get(inside);
      // The lock holds no modes, so a bit that differs may have been changed on either side. Only a gain is taken in.
      const wasMadeExecutable = bundled?.executable && !built?.executable && !hasSourceMoved(bundledPath, built);
      if (!bundled || !(isEdited(bundledPath, bundled) || wasMadeExecutable)) return false;
      if (!hasSourceMoved(bundledPath, built)) return taken.push(bundledPath) > 0;
      refuse(bundledPath, 'so was its source');
      return false;
    });
    for (const bundledPath of taken) keep(withFiles, bundledPath, target.id);
  }

  const edited = new Set(earlier.values());
  for (const unit of vanished.filter((other) => !edited.has(other))) {
    for (const ref of unit.items) {
      const item = items.get(ref);
      if (item) keep(withoutEntry(item, ref, unit, before), unit.path, unit.target);
    }
  }
  return result;
}

/** The file without what the output options did to its text. Nothing, if an edit is to that very text. */
function unstyled(native: NativeFile, output: Output | undefined): NativeFile | undefined {
  if (!output?.styling) return native;
  const body = unstyle(native.doc.body, output.styling);
  return body === undefined ? undefined : { ...native, doc: { ...native.doc, body } };
}

/** A shared file that the lock does not name may still hold the project's instructions. Only the rest is new. */
function withoutKnownParts(native: NativeFile, output: Output | undefined): NativeFile {
  const texts = (output?.parts ?? []).filter((part) => isOwnText(part) && part.doc.body !== '');
  const rest = texts.reduce((body, { doc }) => body.replace(`\n${doc.body}\n`, '\n'), `\n${native.doc.body}\n`);
  const body = trimBody(rest);
  // With nothing left over, the file is another copy of an instruction, and is matched to it by its text.
  return body === native.doc.body || splitGeneratedBlock(body).text === ''
    ? native
    : { ...native, doc: { ...native.doc, body } };
}

function obstacle(output: Output | undefined, hasSourceMoved: boolean, isPulledAlready: boolean): string | undefined {
  if (!output) return 'the source no longer gives it, or cannot be read';
  if (hasSourceMoved) return 'so was its source';
  if (isPulledAlready) return "so was another tool's copy";
  return output.meaning?.format.standIn && !output.parts ? 'it only stands in for another kind of item' : undefined;
}
