import type { FileData, FileTree } from '../files';
import type { Dialect, Moment } from '../guard/types';
import type { Agent, Item, Kind, Override } from '../model/items';
import type { Action } from '../model/list-schemas';
import type { RuleField } from '../model/policy-schemas';
import type { Capability } from '../model/tools';
import type { Permission } from '../policy/permission';
import type { SettingsFile, Switch } from '../settings/types';
import type { DocSyntax } from '../syntax/document';
import type { Data } from '../values';
import type { Trap, Traps } from './traps';

/** How well a field survives in a target. A field with no note is native. */
export type Fidelity = 'native' | 'emulated' | 'dropped' | 'widened';

export interface Remark {
  field: string;
  fidelity: Fidelity;
  message: string;
  /** A change to the source that would mend the loss: a model for the tier, or `$emulate: true`. */
  remedy?: 'model' | 'emulate';
}

/** What a format needs to know about the rest of the project, for one file. */
export interface Context {
  targetId: string;
  /** The tool's name, for messages. */
  label: string;
  /** The file's name without its ending, or a skill's folder. */
  stem: string;
  /** The name by which this tool finds an agent. Anything that is not an agent's id is returned as it is. */
  agentName(id: string): string;
  agentId(name: string): string;
  isAgent(id: string): boolean;
  modelFor(tier: string): string | undefined;
  /** What the project's rules say for every agent of this tool. */
  permissions: readonly Permission[];
}

/** One row of a format's table: how fields of the source map to a tool's keys, in both directions. */
export interface Field<I extends Item = Item> {
  /** The source field, as notes and `$refines` name it. */
  name: string;
  /** The tool's keys, older spellings included. */
  keys: readonly string[];
  /** Every field that it covers must be in the result, if only as undefined. */
  read(head: Data, context: Context): Partial<I>;
  write(item: I, context: Context): Data;
  /** Values made up for keys that nothing else sets. An imported file may lack them. */
  fallback?(item: I, context: Context): Data;
  /** Whether what was read means what the item says. Default: the values are equal. */
  agrees?(read: Partial<I>, item: I, context: Context): boolean;
  /** Fits an override to the item where all or nothing is too coarse. `refines`: it came from an import. */
  fit?(override: Data, item: I, refines: boolean, context: Context): Data;
  /** Whether an imported value stands on its own, whatever becomes of the source field. */
  standsAlone?(head: Data): boolean;
  /** Whether what was read, where it disagrees with the item, lets the item do more or lets more use it. */
  widens?(read: Partial<I>, item: I): boolean;
  notes?(item: I, head: Data, context: Context): Remark[];
  /** What other tools miss of this tool's override. `label` is this tool's name. */
  residue?(override: Data, item: I, label: string): Remark[];
  /** Why a value in a tool's own file does not do what it seems to. */
  traps?(head: Data, context: Context): Trap[];
}

/** Text added to a body in place of a feature that the tool lacks. */
export interface Emulation {
  text: string;
  /** A native key already serves some of the tool's runtimes, so an imported file does without the text. */
  supplement?: boolean;
  withText: Remark;
  withoutText: Remark;
}

/** Translates the placeholders and references in a body. `verbatim` turns escaping off. */
export interface BodyCodec<I extends Item = Item> {
  read?(text: string, head: Data, verbatim: boolean): Partial<I> & { body: string };
  write(item: I, verbatim: boolean, context: Context): string;
  /** Said where escaping changes the text that the model sees. */
  escapes?: string;
  /** Undoes `write` on an item's part of a shared file, after an edit by hand. */
  restore?(text: string, item: I): string;
}

/** Many items share one file, each as a part of its text. */
export interface Sharing {
  /** Gathers the parts under this heading, in a marked block after the users' own text. */
  heading?: string;
  intro?: string;
  separator?: string;
  /** The part only says where the item is, so a tool that reads it does not load the item by it. */
  pointer?: boolean;
  /** The header of a rule file that serves as a main file. */
  head?: Data;
}

/** One kind of file that a tool loads. */
export interface Format<I extends Item = Item> {
  kind: I['kind'];
  /** The paths it may have, with the groups `stem` and, for nested instructions, `folder`. */
  pattern: RegExp;
  /** Where a new item goes. Nothing, if this format is not the way to write that item. */
  path(item: I): string | undefined;
  /** Why the tool cannot have an item for which `path` gives nothing. */
  refuses?(item: I, label: string): string | undefined;
  /** For an entry of a settings file, the name that it has there. Absent where entries have no names. */
  entryName?(item: I): string;
  /** A key whose text is the start of the item's, ahead of the file's body. */
  leadKey?: string;
  /** Why an entry stays with its tool, unread. */
  skips?(head: Data): string | undefined;
  /** Keys that a file gets from the tool's settings, where it lacks them. */
  inherits?(path: string, files: FileTree): Data | undefined;
  /** What a skill's other files say of it. */
  readBundle?(bundle: FileTree): Partial<I>;
  /** A file that the tool needs in the skill's folder, whoever writes the skill. */
  sidecar?(item: I): { inside: string; file: FileData } | undefined;
  /** Settings without which the tool does not act on the file. */
  needs?: readonly Switch[];
  /** Whether an imported file at `path` can still hold the item. Default: yes. */
  holds?(item: I, path: string): boolean;
  /** Whether the tool loads an instruction with this header in every conversation, whatever else it says. */
  loadsAlways?(head: Data): boolean;
  syntax: DocSyntax;
  fields: readonly Field<I>[];
  body?: BodyCodec<I>;
  /** Other keys that the tool knows. They stay with it. */
  ownKeys?: readonly string[];
  /** The tool refuses a file that has any other key. */
  isStrict?: boolean;
  /** Those of its keys that narrow what the item may do, and the values that do. */
  restrictions?: Readonly<Record<string, RegExp>>;
  /** Keys without which the tool skips the file. */
  requiredKeys?: readonly string[];
  /** Keys whose value is a list or a comma-separated string, to the same effect. */
  listKeys?: readonly string[];
  /** What a key means when it is absent. */
  defaults?: Data;
  shared?: Sharing;
  /** An option put the file where the tool does not look. */
  isUnread?: boolean;
  /** The tool has no such kind of file, and this stands in for it. It is written, never imported. */
  standIn?: boolean;
  /** People keep other things at such paths too, so a file there is imported only if its tool is known to be in use. */
  isAmbiguous?: boolean;
  /** A second file for the tool's runtimes that ignore this one. */
  companion?: { format: Format<I>; withFile: Remark; withOther: Remark; withoutFile: Remark };
  emulate?(item: I, head: Data, context: Context): readonly Emulation[];
  notes?(item: I, context: Context): Remark[];
  /** Why the tool does not load a file at this path, if it does not. */
  pathTrap?(path: string): string | undefined;
}

export interface LoadedFile {
  path: string;
  /** Absent while the text is not yet known. */
  text?: string;
}

/** Another tool's files that this tool loads as well. */
export interface ForeignRead {
  pattern: RegExp;
  /** They are not loaded once a file that matches this exists. */
  unless?: RegExp;
  /** Only some of the tool's runtimes load them, so they can be a double but cannot replace its own files. */
  isPartial?: boolean;
  /** The file whose `@` import brings them in. */
  via?: string;
  /** Whether the tool acts on that item there. Default: yes. */
  takes?: (item: Item) => boolean;
  caveat?: string;
  /** The caveat names a runtime that goes without the item. */
  isLoss?: boolean;
}

export interface WrittenPermission {
  values: Data[];
  /** The values match less than the pattern does. */
  isPartial?: boolean;
  remark?: Pick<Remark, 'fidelity' | 'message'>;
}

/** A section of a settings file that holds permissions. */
export interface PermissionList {
  /** The paths of its entries. */
  pattern: RegExp;
  /** Where new entries go, as `<file>#<section>/*`. */
  path?: string;
  actions: readonly Action[];
  /** None, for an entry that the source has no words for. */
  read(value: Data): Permission[];
  /** What an entry comes to in the tool, where that is more than it says. An import takes this. */
  reach?(value: Data): Permission[];
  /** Absent for a list that is only imported. Its entries stay for as long as their patterns do. */
  write?(permission: Permission, reason: string | undefined): WrittenPermission;
  /** Makes an entry for every call of a kind into one that any other overrides. */
  asDefault?(value: Data): Data;
  /** Limits an entry to the calls of one agent. */
  forAgent?(value: Data, name: string): Data;
  /** Why the tool does not keep to an imported entry, if it does not. */
  unenforced?(value: Data): string | undefined;
  reasonKey?: string;
  /** Present where the last match or the highest rank decides, and not the strictest. Equal ranks go by position. */
  rank?(value: Data): number;
  needs?: readonly Switch[];
}

/** How the guard is run in a tool, and what it can do there. */
export interface GuardSupport {
  dialect: Dialect;
  /** The entries of its file of hooks that run the guard, or a file that does. `seconds` is the time that it needs. */
  wiring: { entries(moment: Moment, seconds: number): Data[] } | { path: string; text(moments: Moment[]): string };
  /** The entry that runs the guard after a batch of calls, for a tool whose dialect has a `refusal`. */
  review?(seconds: number): Data;
  /** Globs for the files by which the guard can be switched off. */
  switches: readonly string[];
  /** Which agents' calls come with their name. */
  names?: 'agents' | 'subagents';
  /** The tool keeps no list of an agent's tools, so the guard does. It does not see the calls of `unseen`. */
  limitsAgents?: { unseen: Capability; why: string };
  /** It keeps an MCP tool that its own permissions deny from the model, and tells no hook of a call to one. */
  hidesDeniedMcp?: boolean;
  /** What of a rule the guard misses here. */
  gaps?: Partial<Record<RuleField, string>>;
}

/** Past this size, the tool cuts a file off. */
export interface SizeCap {
  pattern: RegExp;
  bytes: number;
  consequence: string;
}

export interface Target {
  id: string;
  label: string;
  /** Its facts are second-hand. It is labelled so wherever it is offered, and gets no hooks or permissions. */
  isUnverified?: boolean;
  /** For each kind, in order of preference. */
  formats: readonly Format[];
  /** The folders whose every file is an item or a part of one. */
  folders: readonly string[];
  /** Other hidden folders, which hold only settings of the tool's. */
  settingsFolders?: readonly string[];
  /** The tool's personal files and programs, which Troupe leaves alone and names in an import's summary. */
  unmanaged?: RegExp;
  /** Why it gets no item of a kind, where the tool does have such things. */
  lacks?: Partial<Record<Kind, string>>;
  /** Main files of which it reads only the first that exists. It must have a format for the very first. */
  firstOf?: readonly string[];
  /** Of two files that hold one item, the one that an earlier entry matches wins. */
  alsoReads: readonly ForeignRead[];
  /** What the tool knows a file by, if not by its path. Of several files with one identity, it loads the first. */
  identityOf?(file: LoadedFile): string | undefined;
  /** Whether the tool fails to load the file that another tool has for an item. `override` is that other tool's. */
  rejects?(item: Item, override: Override): boolean;
  /** It refuses a skill whose description has more characters. */
  longestSkillDescription?: number;
  /** What holds for an item in this tool, whichever file it comes from. */
  notes?(item: Item): Remark[];
  caps?: readonly SizeCap[];
  settings?: readonly SettingsFile[];
  /** In order of preference. */
  permissions?: readonly PermissionList[];
  guard?: GuardSupport;
  /** Its file in the manner of `.gitignore`. A tool with none gets denied reads. */
  ignoreFile?: string;
  /** What a hook's script gets and may answer, for someone who wrote it for another tool. */
  hookInput?: string;
  /** Its older main file, which the output mode `legacy` writes. */
  legacyFile?: string;
  /** An option names its main file, so it gets that even where it could read another tool's. */
  wantsMainFile?: boolean;
  /** It has first claim to the files that several tools read. */
  isCommon?: boolean;
  /** It reads a folder's instructions only when it is started in that folder. */
  nestedOnlyAtStart?: boolean;
  /** It follows `@path` lines in its main instruction files. */
  expandsImports?: boolean;
  /** Formats that replace its own main file where another tool reads `path`, which a setting makes it read too. */
  mayShare?: { path: string; formats: readonly Format[]; read: ForeignRead };
  /** Why a skill that is marked for users only can be started by the model all the same. */
  ignoresUserOnly?: string;
  /** Once a file at `by` exists, the tool no longer reads `path`, or that section of it. */
  displaces?: readonly { by: RegExp; path: string; section?: string }[];
  /** Settings that keep `entries` from running: by holding `value`, or else by listing them. Default file: their own. */
  offSwitches?: readonly { entries: RegExp; file?: string; at: readonly string[]; value?: boolean }[];
  /** What it skips or ignores without a word, for the lint rules. */
  traps?: Traps;
  /** What the user must do before the tool acts on the files or entries that match. */
  steps?: readonly { pattern: RegExp; text: string }[];
  /** How many levels of subagents it allows by default. Absent where there is no known limit, or no nesting at all. */
  subagentDepth?: number;
  builtInAgents: readonly string[];
  /** Stable aliases only. Any other model is chosen in `troupe.yaml`. */
  models: Readonly<Record<string, string>>;
  /** The name that an agent's file declares, unless an override says otherwise. */
  agentName(agent: Pick<Agent, 'id' | 'title'>, stem: string, withFolders: string): string;
  /** Markup that only this tool acts on. With `where`, it does so only in an item whose override passes. */
  ownMarkup?: readonly { kinds: readonly Kind[]; pattern: RegExp; where?: (override: Override) => boolean }[];
  /** Where a file belongs that arrives with no folder, if it looks like one of this tool's. */
  placeLoose?(name: string, head: Data): string | undefined;
}
