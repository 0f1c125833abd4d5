import type { Agent, Item, Kind, Override } from '../model/items';
import type { DocSyntax } from '../syntax/document';
import type { Data } from '../values';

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
  /** The tool's name, for messages. */
  label: string;
  /** The file's name without its ending, or a skill's folder. */
  stem: string;
  /** The name by which this tool finds an agent. Anything that is not an agent's id is returned as it is. */
  agentName(id: string): string;
  agentId(name: string): string;
  isAgent(id: string): boolean;
  modelFor(tier: string): string | undefined;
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
  agrees?(read: Partial<I>, item: I): boolean;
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

export interface Trap {
  code: string;
  key: string;
  message: string;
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
}

/** One kind of file that a tool loads. */
export interface Format<I extends Item = Item> {
  kind: I['kind'];
  /** The paths it may have, with the groups `stem` and, for nested instructions, `folder`. */
  pattern: RegExp;
  /** Where a new item goes. Nothing, if this format is not the way to write that item. */
  path(item: I): string | undefined;
  /** Whether an imported file at `path` can still hold the item. Default: yes. */
  holds?(item: I, path: string): boolean;
  syntax: DocSyntax;
  fields: readonly Field<I>[];
  body?: BodyCodec<I>;
  /** Other keys that the tool knows. They stay with it. */
  ownKeys?: readonly string[];
  /** Those of its keys that narrow what the item may do, and the values that do. */
  restrictions?: Readonly<Record<string, RegExp>>;
  /** Keys without which the tool skips the file. */
  requiredKeys?: readonly string[];
  /** Keys whose value is a list or a comma-separated string, to the same effect. */
  listKeys?: readonly string[];
  /** What a key means when it is absent. */
  defaults?: Data;
  shared?: Sharing;
  /** The tool has no such kind of file, and this stands in for it. It is written, never imported. */
  standIn?: boolean;
  /** A second file for the tool's runtimes that ignore this one. */
  companion?: { format: Format<I>; withFile: Remark; withOther: Remark; withoutFile: Remark };
  emulate?(item: I, head: Data, context: Context): Emulation[];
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
  caveat?: string;
}

export interface Target {
  id: string;
  label: string;
  /** For each kind, in order of preference. */
  formats: readonly Format[];
  /** The folders whose every file is an item or a part of one. */
  folders: readonly string[];
  /** The tool's files that Troupe leaves alone, named in an import's summary. */
  unmanaged?: RegExp;
  /** Of two files that hold one item, the one that an earlier entry matches wins. */
  alsoReads: readonly ForeignRead[];
  /** Whether the tool takes two files that hold one item as one. */
  loadsOnce?(a: LoadedFile, b: LoadedFile): boolean;
  /** Whether the tool fails to load the file that another tool has for an item. `override` is that other tool's. */
  rejects?(item: Item, override: Override): boolean;
  /** Past this size, a file that many items share is cut off by some who read it. */
  sharedFileCap?: { bytes: number; consequence: string };
  builtInAgents: readonly string[];
  /** Stable aliases only. Any other model is chosen in `troupe.yaml`. */
  models: Readonly<Record<string, string>>;
  /** The name that an agent's file declares, unless an override says otherwise. */
  agentName(agent: Pick<Agent, 'id' | 'title'>, stem: string): string;
  /** Markup that only this tool acts on. */
  ownMarkup?: readonly { kinds: readonly Kind[]; pattern: RegExp }[];
  /** Where a file belongs that arrives with no folder, if it looks like one of this tool's. */
  placeLoose?(name: string, head: Data): string | undefined;
}
