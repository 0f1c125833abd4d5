import type { FileData } from '../files';
import { type Item, isLeftOut, type Override, overrideFor, refOf, type Skill } from '../model/items';
import { dirname } from '../paths';
import { VARIANTS_FOLDER } from '../source/paths';
import type { Remark, Target } from '../targets/types';
import type { Names } from './context';
import { borrows, byPrecedence, candidatesFor, place } from './place';
import { ownText, render, wantsEmulation } from './render';
import { residueFor } from './residue';
import type { Note, Output, Part, Placement } from './types';

export interface CompiledItem {
  parts: Part[];
  /** The files that are this item's alone. */
  outputs: Output[];
  notes: Note[];
}

export interface Surroundings {
  targets: readonly Target[];
  namesOf: (target: Target) => Names;
  /** The item's id, or another where a skill that stands in for it would take a real skill's folder. */
  standInId: string;
}

export function compileItem(item: Item, { targets, namesOf, standInId }: Surroundings): CompiledItem {
  const ref = refOf(item);
  const placements = place(item, targets, standInId);
  const parts: Part[] = [];
  const notes: Note[] = [];

  for (const target of targets.filter(({ id }) => !isLeftOut(item, id))) {
    const override = overrideFor(item, target.id);
    const renderAt = (placement: Placement, settings: Override): { part: Part; remarks: Remark[] } => {
      const isSkill = placement.format.standIn && !placement.format.shared;
      const subject = isSkill ? { ...item, id: standInId } : item;
      const { doc, implied, added, remarks } = render(subject, placement, namesOf(target), settings);
      return { part: { ...placement, doc, implied, added, item: ref, imported: settings.$imported ?? false }, remarks };
    };

    // A tool that reads another's file is still described by what its own format would have said.
    const own = placements.find((placement) => placement.target === target);
    const placement = own ?? candidatesFor(item, target, standInId)[0];
    if (!placement) continue;
    const { part, remarks } = renderAt(placement, override);
    if (own) parts.push(part);

    const { companion } = placement.format;
    const companionPath = companion?.format.path({ ...item, id: standInId });
    if (companion && companionPath !== undefined) {
      const other = byPrecedence(target, placements).find((candidate) => borrows(target, item, candidate));
      const second = renderAt(
        { target, format: companion.format, path: companionPath },
        { $body: ownText(item, override) },
      );
      if (other) {
        remarks.push(
          { ...companion.withOther, message: `${companion.withOther.message} ${other.path}.` },
          ...second.remarks,
        );
      } else if (wantsEmulation(override, { supplement: true })) {
        parts.push(second.part);
        remarks.push(companion.withFile, ...second.remarks);
      } else remarks.push({ ...companion.withoutFile, remedy: 'emulate' });
    }
    notes.push(
      ...[...remarks, ...residueFor(item, placement)].map((remark) => ({ item: ref, target: target.id, ...remark })),
    );
  }

  const outputs = parts.filter(({ format }) => !format.shared).flatMap((part) => outputsOf(item, part));
  return { parts, outputs, notes };
}

function outputsOf(item: Item, { target, format, path, doc, implied, added, item: ref }: Part): Output[] {
  const owner = { target: target.id, items: [ref] };
  const main: Output = {
    ...owner,
    path,
    file: { content: format.syntax.print(doc) },
    meaning: { format, doc, implied, added },
  };
  if (item.kind !== 'skills') return [main];
  return [
    main,
    ...[...bundleFor(item, target.id)].map(([inside, file]) => ({
      ...owner,
      path: `${dirname(path)}/${inside}`,
      file,
    })),
  ];
}

/** A skill's bundled files, with the target's own versions in place of the shared ones. */
export function bundleFor({ files }: Skill, targetId: string): Map<string, FileData> {
  const prefix = `${VARIANTS_FOLDER}/${targetId}/`;
  const shared = [...files].filter(([path]) => !path.startsWith(`${VARIANTS_FOLDER}/`));
  const variants = [...files].filter(([path]) => path.startsWith(prefix));
  return new Map([...shared, ...variants.map(([path, file]): [string, FileData] => [path.slice(prefix.length), file])]);
}
