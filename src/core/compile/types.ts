import type { FileData } from '../files';
import type { GuardPolicy, GuardRule, Moment } from '../guard/types';
import type { Secret } from '../model/secrets';
import type { Piece } from '../output/sections';
import type { OutputOptions } from '../output/types';
import type { Problem } from '../problem';
import type { Doc } from '../syntax/document';
import type { Format, Remark, Target } from '../targets/types';
import type { Data } from '../values';
import type { Names } from './context';

export interface Note extends Remark {
  item: string;
  target: string;
  /** The source says that this widening is known and accepted. */
  accepted?: boolean;
  /** The one agent that it is about, of those that the field names. */
  about?: string;
}

/** One item, in one format, at one path. */
export interface Placement {
  target: Target;
  format: Format;
  path: string;
  /** Another tool writes this very file, and this one only reads it. */
  isJoined?: boolean;
}

export interface Rendering {
  doc: Doc;
  /** Keys that we made up, and that the imported file may go without. */
  implied: readonly string[];
  /** Those of them that the tool's settings supply. */
  inherited?: readonly string[];
  /** The end of the body that stands in for missing features. */
  added: string;
  /** The start of a shared file's body that states the project's rules. */
  lead?: string;
  /** The end of a shared file's body that holds the project's examples. */
  tail?: string;
}

/** What one item gives to one file. */
export interface Part extends Placement, Rendering {
  item: string;
  imported: boolean;
  /** For an instruction: its section, and the name that it goes by where it has none. */
  section?: string;
  title?: string;
  /** It states the project's rules, and is no instruction of the source. */
  isLead?: boolean;
  /** It holds the project's examples, and is no instruction of the source either. */
  isTail?: boolean;
}

/** One pattern of a rule or an ignore list. */
export interface PatternRef {
  item: string;
  field: string;
  pattern: string;
}

/** A file, or an entry of a settings file, as we would write it afresh. */
export interface Output {
  path: string;
  target: string;
  items: readonly string[];
  file: FileData;
  /** What the file says. Absent for a skill's bundled files, which are copied. */
  meaning?: Rendering & { format: Format };
  /** For a file that many items share, the users' own in the order of its text. */
  parts?: readonly Part[];
  /** The header that the file has as comments. */
  header?: string;
  /** Where output options changed the file: what it is without them, and how its body came from that. */
  styling?: { plain: Output; pieces: readonly Piece[]; comment?: string };
  /** For a settings file, our entries in it. */
  entries?: readonly Output[];
  /** For an entry, what it holds. */
  value?: Data;
  /** For an entry that is a permission or an ignored path, what it stands for. */
  patterns?: readonly PatternRef[];
  /** The guard, or a plugin that runs it. It is never read back, and its line ends do not count. */
  isProgram?: boolean;
  /** For a permission: it decides only where no other does. */
  isDefault?: boolean;
  /** For an imported server: its meaning with the secrets that its file holds, and the source does not. */
  withSecrets?: (secrets: readonly Secret[]) => Output['meaning'];
}

/** Files from which one tool gets the same item. */
export interface Double {
  target: string;
  paths: readonly string[];
}

/** The layers in which one tool has one rule. */
export interface Layers {
  text: boolean;
  native: boolean;
  guard: boolean;
}

export interface Enforcement extends Layers {
  /** The rule asks, and for some of it the tool can only deny. */
  denies: boolean;
}

/** How the rules are held to. */
export interface Governance {
  /** What stands at the top of the guard, whether or not any tool runs it. */
  policy: GuardPolicy;
  /** By target: when it runs the guard. */
  moments: ReadonlyMap<string, readonly Moment[]>;
  /** By target: its own permissions, as rules. */
  native: ReadonlyMap<string, readonly GuardRule[]>;
  /** By a rule's id, then by target. */
  layers: ReadonlyMap<string, ReadonlyMap<string, Enforcement>>;
}

export interface Compiled {
  options: OutputOptions;
  /** As the options and the project make them behave. */
  targets: readonly Target[];
  /** Whole files, by their paths from the base folder. */
  outputs: ReadonlyMap<string, Output>;
  /** What is planned and locked one by one: as `outputs`, but with each settings file's entries in its place. */
  units: ReadonlyMap<string, Output>;
  /** Two items want one path. `problems` names them. */
  hasCollisions: boolean;
  notes: readonly Note[];
  /** Those of `notes` that are about one item. */
  notesOn: (ref: string) => readonly Note[];
  problems: readonly Problem[];
  /** For each item and target, the files that the tool gets the item from. They may be another tool's. */
  sources: ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;
  doubles: readonly Double[];
  /** For each item, what it gives to each file. The list is the same object for as long as that is unchanged. */
  parts: ReadonlyMap<string, readonly Part[]>;
  namesOf: (target: Target) => Names;
  governance: Governance;
}
