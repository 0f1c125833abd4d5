import type { Kind } from '../model/items';
import { basename, dirname } from '../paths';
import { TARGETS } from '.';
import type { Format, Target } from './types';

export function formatsOf(target: Target, kind: Kind): Format[] {
  return target.formats.filter((format) => format.kind === kind);
}

/** The format that a tool's existing file is read by. */
export function formatAt(target: Target, path: string): Format | undefined {
  return target.formats.find((format) => !format.standIn && format.pattern.test(path));
}

export function stemOf(format: Format, path: string): string {
  return basename(format.pattern.exec(path)?.groups?.stem ?? dirname(path));
}

export function isInFolders(target: Target, path: string): boolean {
  return target.folders.some((folder) => path.startsWith(`${folder}/`));
}

/** Whether Troupe could have written this path for the target. A lock that names any other is not believed. */
export function isTargetPath(target: Target, path: string): boolean {
  return isInFolders(target, path) || formatAt(target, path) !== undefined;
}

export function isToolPath(path: string): boolean {
  return TARGETS.some((target) => isTargetPath(target, path));
}

export function knownKeys(format: Format): string[] {
  return [...format.fields.flatMap((field) => field.keys), ...(format.ownKeys ?? [])];
}

/** Whether the target loads another tool's file, whatever else exists. */
export function alwaysReads(target: Target, path: string): boolean {
  return target.alsoReads.some(({ pattern, unless }) => !unless && pattern.test(path));
}
