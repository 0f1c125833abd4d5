import type { Placement } from '../compile/types';
import type { Skipped } from '../files';
import type { NativeFile } from '../import/scan';
import type { Config, Item, Project } from '../model/items';
import type { LEVELS, PRESETS } from '../model/schema';
import type { FieldPath, Fix, Position, Severity } from '../problem';
import type { Exploded } from '../settings/explode';
import type { Span } from '../syntax/data';
import type { Doc } from '../syntax/document';
import type { Trap } from '../targets/traps';
import type { Context, Target } from '../targets/types';
import type { Data } from '../values';

export type Level = (typeof LEVELS)[number];
export type Preset = (typeof PRESETS)[number];

/** A finding in an item, or in `troupe.yaml`. */
export interface Report {
  /** The value at fault. Empty: the item as a whole. */
  at: FieldPath;
  /** In place of a value: a part of the item's body, or of the text of `inside`. */
  span?: Span;
  /** One of a skill's other files. */
  inside?: string;
  /** The cause, and what comes of it in the tool. */
  message: string;
  /** Edits of the source. In a repository without one, `setFields` and `setBody` are carried over to the tool's file. */
  fix?: Fix;
  /** In place of `fix`: the key that the last step of `at` is a slip for. */
  meant?: string;
}

/** What lies outside the source. */
export interface World {
  /** As `2026-01-31`. */
  today: string;
  /** Whether the repository has a file or folder. Absent where only its agent configuration is known. */
  hasPath?: (path: string) => boolean;
}

export interface Surroundings extends World {
  config: Config | undefined;
  /** The code of every rule. */
  codes: readonly string[];
  /** The tools in use that get the item. */
  toolsOf: (item: Item) => readonly Target[];
  /** The item's frontmatter as it is written, comments and all. */
  headerOf: (item: Item) => string;
}

/** A tool's file, or an entry of its settings: as it is on disk, or as the source gives it. */
export interface ToolFile extends Placement {
  doc: Doc;
  item: Item;
  context: Context;
  /** Kept here by `trapsOf`, as many rules ask. */
  traps?: Trap[];
}

export interface FileReport extends Pick<Report, 'span' | 'message'> {
  /** By the tool's own keys. */
  at: FieldPath;
  /** `head` is the file's whole header after the fix. Where there is a source, the change is pulled into it. */
  fix?: Omit<Fix, 'edits'> & { head: Data };
}

/** A repository's own files, without any `.troupe/`. */
export interface Repository extends Exploded {
  natives: readonly NativeFile[];
  /** What lies in a tool's folders, and is not read as an item. */
  skipped: readonly Skipped[];
  tools: readonly Target[];
  codes: readonly string[];
}

export interface PlacedReport extends Position {
  file: string;
  message: string;
  /** With `putFile` and `removeFile`, on the repository's own files. */
  fix?: Fix;
}

/**
 * Each file in `rules` exports one of these, and has its cases in `cases` under the same name. All checks but the
 * last also run in the studio.
 */
export interface Rule {
  /** Stable, and the name of its file. */
  code: string;
  /** For the reference: what it finds, what comes of that, and what its fix does. */
  about: string;
  consequence: string;
  fixes?: string;
  /** Under `recommended`. An error will not load, will not work, or is unsafe. */
  severity: Level;
  /** Under `strict`, where that differs. */
  strict?: Severity;
  /** Looks at one item. Its result is kept until the item or the settings change. */
  check?: (item: Item, surroundings: Surroundings) => Report[];
  /** Looks at the whole project on every keystroke, and returns the check for one item. */
  prepare?(project: Project, surroundings: Surroundings): (item: Item) => Report[];
  checkConfig?(config: Config, surroundings: Surroundings): Report[];
  /** Looks at what one tool is given, in that tool's terms. */
  checkFile?: (file: ToolFile, world: World) => FileReport[];
  /** `checkFile` finds nothing in a file that has no traps, and so is spared it. */
  reportsTraps?: boolean;
  /** Looks at what no source holds: a file's spelling, its name, and settings that are no item. */
  checkRepository?(repository: Repository, world: World): PlacedReport[];
}
