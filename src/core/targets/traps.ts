import type { FieldPath } from '../problem';
import type { FaultKind } from '../syntax/yaml';
import { append, type Data } from '../values';

/** A new value for the place of a trap, a new name for its key, or a new map in place of the one that holds it. */
export type Mend = ({ value: unknown; label?: string } | { key: string } | { parent: Data; label: string }) & {
  isGuess?: boolean;
};

/** Something in a tool's file that does not do what it seems to. */
export interface Trap {
  /** The lint rule that reports it. */
  code: string;
  at: FieldPath;
  message: string;
  fix?: Mend;
  /** Troupe writes this knowingly where the source asks for it, so it counts only in what a person wrote. */
  isKnowing?: boolean;
}

export interface Setting {
  /** The tool's name, for messages. */
  label: string;
  /** The file's text below its header. Absent for a settings file. */
  body?: string;
}

/** Looks at a file's header, an entry of a settings file, or the whole of one. */
export type Check = (data: Data, setting: Setting) => Trap[];

/** What a tool makes of frontmatter that is not strict YAML on the first line. */
export interface HeaderReading {
  pattern: RegExp;
  /** The faults in spite of which it reads the header as it was meant. */
  tolerates?: readonly FaultKind[];
  /** Those for which that is not confirmed. */
  doubts?: readonly FaultKind[];
  /** What comes of any other fault, as a sentence. Absent where that is not confirmed. */
  otherwise?: string;
}

/** Files in a tool's folders that it passes over for their names. */
export interface Misnaming {
  pattern: RegExp;
  why: string;
  /** Replaces the match, to give a path that loads. Absent where the file must be rewritten too. */
  to?: string;
  /** A file with no frontmatter counts too. Otherwise that is taken for notes, or for text that others link to. */
  isAnyText?: boolean;
}

/** One tool's traps. A pattern may also match files of another tool's that this one reads. */
export interface Traps {
  rows: readonly { pattern: RegExp; checks: readonly Check[] }[];
  /** The first that matches counts. */
  headers?: readonly HeaderReading[];
  /** It is known to read past a byte-order mark. */
  skipsBom?: boolean;
  misnamed?: readonly Misnaming[];
  /** Paths that people expect it to read, each with what to do in its place. */
  unreadPaths?: Readonly<Record<string, string>>;
  /** Places that it still reads, and that others have replaced. */
  olderPaths?: RegExp;
}

export function trapsAt(
  { label, traps }: { label: string; traps?: Traps },
  path: string,
  data: Data,
  body?: string,
): Trap[] {
  const setting = { label, body };
  const found: Trap[] = [];
  for (const { pattern, checks } of traps?.rows ?? []) {
    if (pattern.test(path)) for (const check of checks) append(found, check(data, setting));
  }
  return found;
}
