import type { FileData } from '../files';
import {
  displayName,
  type Item,
  isLeftOut,
  KIND_NOUNS,
  mayBlock,
  type Override,
  overrideFor,
  refOf,
  type Skill,
} from '../model/items';
import { nativeKeys } from '../model/overrides';
import { unmaskSecrets } from '../model/secrets';
import { dirname } from '../paths';
import { entryValue } from '../settings/document';
import { VARIANTS_FOLDER } from '../source/paths';
import { findTarget } from '../targets';
import { addressOf, formatsOf } from '../targets/layout';
import type { Remark, Target } from '../targets/types';
import { append, NONE } from '../values';
import type { Names } from './context';
import { entryOutput, switchOutput } from './entries';
import { borrows, byPrecedence, candidatesFor, place } from './place';
import { ownText, render, wantsEmulation } from './render';
import { residueFor } from './residue';
import type { Note, Output, Part, Placement } from './types';

export interface CompiledItem {
  item: Item;
  ref: string;
  parts: Part[];
  /** The files and entries that are this item's alone. */
  outputs: Output[];
  notes: Note[];
}

export interface Surroundings {
  targets: readonly Target[];
  namesOf: (target: Target) => Names;
  /** The item's id, or another where a skill that stands in for it would take a real skill's folder. */
  standInId: string;
}

interface ForTarget {
  parts: readonly Part[];
  /** What the tool needs beside the item's own file. */
  extras: readonly Output[];
  remarks: Remark[];
}

export function compileItem(item: Item, surroundings: Surroundings): CompiledItem {
  const { targets, namesOf, standInId } = surroundings;
  const placements = place(item, targets, standInId);
  const ref = refOf(item);
  const parts: Part[] = [];
  const extras: Output[] = [];
  const notes: Note[] = [];
  for (const target of targets) {
    if (isLeftOut(item, target.id)) continue;
    const result = compileFor(item, ref, target, placements, surroundings);
    append(parts, result.parts);
    append(extras, result.extras);
    for (const remark of result.remarks) notes.push({ item: ref, target: target.id, ...remark });
  }
  const items = [ref];
  const files: Output[] = [];
  for (const part of parts) {
    if (!part.format.shared && !part.isJoined) append(files, outputsOf(item, part, items, namesOf));
  }
  // A copy has no spare room, which counts with thousands of items.
  return { item, ref, parts: parts.slice(), outputs: files.concat(extras), notes: notes.slice() };
}

/** A tool that reads another's file is described by its own format of that sort, or by the very entry that it reads. */
function viewOf(item: Item, target: Target, lender: Placement | undefined, standInId: string): Placement | undefined {
  const candidates = candidatesFor(item, target, standInId);
  if (lender && addressOf(lender.path))
    return candidates.find(({ path }) => path === lender.path) ?? { ...lender, target };
  const alike = candidates.find(({ format }) => format.standIn === lender?.format.standIn);
  return alike ?? candidates[0];
}

function renderPart(
  item: Item,
  ref: string,
  placement: Placement,
  override: Override,
  { namesOf, standInId }: Surroundings,
): { part: Part; remarks: Remark[] } {
  const { target, format, path, isJoined } = placement;
  const subject = format.standIn && !format.shared ? { ...item, id: standInId } : item;
  const { doc, implied, inherited, added, remarks } = render(subject, placement, namesOf(target), override);
  const imported = override.$imported ?? false;
  const part: Part = { target, format, path, isJoined, doc, implied, inherited, added, item: ref, imported };
  return {
    part: item.kind === 'instructions' ? { ...part, section: item.section, title: displayName(item) } : part,
    remarks,
  };
}

/** The other tool's file from which a tool prefers to read an item. */
function lenderTo(target: Target, item: Item, placements: readonly Placement[]): Placement | undefined {
  const lent = placements.filter((other) => !other.isJoined && borrows(target, item, other));
  return byPrecedence(target, lent)[0];
}

function compileFor(
  item: Item,
  ref: string,
  target: Target,
  placements: readonly Placement[],
  surroundings: Surroundings,
): ForTarget {
  const { standInId } = surroundings;
  const override = overrideFor(item, target.id);
  const own = placements.find((placement) => placement.target === target);
  const lender = own && !own.format.companion ? undefined : lenderTo(target, item, placements);
  const placement = own ?? viewOf(item, target, lender, standInId);
  if (!placement) return { parts: [], extras: [], remarks: [absenceRemark(item, target)] };
  const { part, remarks } = renderPart(item, ref, placement, override, surroundings);
  const parts = own ? [part] : [];
  const isWanted = wantsEmulation(override, { supplement: true });

  const { companion } = placement.format;
  const companionPath = companion?.format.path({ ...item, id: standInId });
  if (companion && companionPath !== undefined) {
    const beside = { target, format: companion.format, path: companionPath };
    const second = renderPart(item, ref, beside, { $body: ownText(item, override) }, surroundings);
    if (lender) {
      remarks.push(
        { ...companion.withOther, message: `${companion.withOther.message} ${lender.path}.` },
        ...second.remarks,
      );
    } else if (isWanted) {
      parts.push(second.part);
      remarks.push(companion.withFile, ...second.remarks);
    } else remarks.push({ ...companion.withoutFile, remedy: 'emulate' });
  }

  if ((!own || own.isJoined) && Object.keys(nativeKeys(override)).length > 0) {
    const message = `${target.label} reads the file that another tool writes, so its own keys are in no file.`;
    remarks.push({ field: `targets.${target.id}`, fidelity: 'dropped', message });
  }
  append(remarks, target.notes?.(item));
  append(remarks, inputRemarks(item, target));
  append(remarks, residueFor(item, placement));
  return { parts, extras: isWanted ? extrasFor(item, placement, (own ?? lender ?? placement).path) : NONE, remarks };
}

function absenceRemark(item: Item, target: Target): Remark {
  const noun = KIND_NOUNS[item.kind];
  const reason = formatsOf(target, item.kind)
    .map((format) => format.refuses?.(item, target.label))
    .find(Boolean);
  return {
    field: item.kind,
    fidelity: mayBlock(item) ? 'widened' : 'dropped',
    message: reason ?? target.lacks?.[item.kind] ?? `${target.label} has no place for this ${noun}.`,
  };
}

/** A hook's script reads its tool's own JSON, and answers in its tool's own way. */
function inputRemarks(item: Item, target: Target): Remark[] {
  const origin = item.kind === 'hooks' ? findTarget(item.writtenFor ?? '') : undefined;
  if (!origin || origin.id === target.id || overrideFor(item, target.id).$imported) return [];
  const message = `The script was written for ${origin.label}, and gets another payload here. ${target.hookInput}`;
  // A script that cannot make sense of its input lets through what it was meant to stop.
  return [{ field: 'payload', fidelity: mayBlock(item) ? 'widened' : 'emulated', message }];
}

/** `path` is where the tool reads the item. */
function extrasFor(item: Item, { target, format }: Placement, path: string): Output[] {
  if (!format.needs && !format.sidecar) return [];
  const switches = (format.needs ?? []).map((wanted) => switchOutput(wanted, target.id));
  const sidecar = format.sidecar?.(item);
  if (!sidecar) return switches;
  return [
    ...switches,
    { path: `${dirname(path)}/${sidecar.inside}`, target: target.id, items: [refOf(item)], file: sidecar.file },
  ];
}

function outputsOf(item: Item, part: Part, items: readonly string[], namesOf: Surroundings['namesOf']): Output[] {
  const { format, path, doc, implied, inherited, added } = part;
  const target = part.target.id;
  const file = { content: format.syntax.print(doc) };
  if (addressOf(path)) {
    const meaning = { format, doc, implied, inherited, added };
    const withSecrets: Output['withSecrets'] = (secrets) => ({
      ...meaning,
      doc: render(unmaskSecrets(item, secrets), part, namesOf(part.target)).doc,
    });
    const keepsSecrets = item.kind === 'mcp' && part.imported;
    return [
      { ...entryOutput(path, entryValue(file), { target, items }), meaning, ...(keepsSecrets && { withSecrets }) },
    ];
  }
  const output = { target, items, path, file, meaning: part };
  if (item.kind !== 'skills') return [output];
  const bundle = [...bundleFor(item, target)];
  return [
    output,
    ...bundle.map(([inside, bundled]) => ({ target, items, path: `${dirname(path)}/${inside}`, file: bundled })),
  ];
}

/** A skill's bundled files, with the target's own versions in place of the shared ones. */
export function bundleFor({ files }: Skill, targetId: string): Map<string, FileData> {
  const prefix = `${VARIANTS_FOLDER}/${targetId}/`;
  const shared = [...files].filter(([path]) => !path.startsWith(`${VARIANTS_FOLDER}/`));
  const variants = [...files].filter(([path]) => path.startsWith(prefix));
  return new Map([...shared, ...variants.map(([path, file]): [string, FileData] => [path.slice(prefix.length), file])]);
}
