import { splitGeneratedBlock } from '../compile/compose';
import type { Names } from '../compile/context';
import { candidatesFor } from '../compile/place';
import { render } from '../compile/render';
import { type FileTree, linkOnPath } from '../files';
import type { Item } from '../model/items';
import { buildItem } from '../source/parse';
import { trimBody } from '../syntax/text';
import { alwaysReads } from '../targets/layout';
import type { Target } from '../targets/types';
import { withoutUndefined } from '../values';
import { readDoc } from './copy';
import { type Copy, deriveOverride } from './derive';
import { folderOf, type Group } from './group';
import { mergeBundle, mergeValues } from './merge';
import type { NativeFile } from './scan';

export interface Adoption {
  namesOf(target: Target): Names;
  targets: readonly Target[];
  /** Every file that is being imported for the first time. */
  natives: readonly NativeFile[];
  links: readonly string[];
  /** Whether the generated block of a shared file will be generated again, and so is no part of its text. */
  dropsBlocks: boolean;
}

/** Makes one item of a group's files, with an override for each tool wherever its file differs. */
export function adopt(group: Group, adoption: Adoption): Item {
  const { existing, natives } = group;
  const copyOf = (native: NativeFile, body: string, added = ''): Copy => {
    const doc = { head: native.doc.head, body };
    return { placement: native, doc, added, reading: readDoc(group, native, doc, adoption.namesOf(native.target)) };
  };
  const whole = natives.map((native) => {
    const { body } = native.doc;
    return copyOf(native, adoption.dropsBlocks && native.format.shared ? splitGeneratedBlock(body).text : body);
  });
  const values = withoutUndefined(mergeValues(whole.map(({ reading }) => reading.values)));
  const outline = existing ?? buildItem(group, values, '', new Map());

  // A file that Troupe once built ends in text that it will add again.
  const copies = whole.map((copy, index) => {
    const { added } = render(outline, copy.placement, adoption.namesOf(copy.placement.target), { $emulate: true });
    const native = natives[index];
    if (!native || added === '' || !copy.doc.body.endsWith(added)) return copy;
    return copyOf(native, trimBody(copy.doc.body.slice(0, -added.length)), added);
  });

  const sharedFiles: FileTree = outline.kind === 'skills' ? outline.files : new Map();
  const files = natives.reduce<FileTree>((all, { bundle, target }) => mergeBundle(all, bundle, target.id), sharedFiles);
  const body = existing?.body ?? copies[0]?.reading.body ?? '';
  const item: Item = outline.kind === 'skills' ? { ...outline, body, files } : { ...outline, body };

  const overrides = copies.map((copy) => {
    const { target } = copy.placement;
    return [target.id, deriveOverride(item, copy, adoption.namesOf(target), true)] as const;
  });
  const leftOut = existing ? [] : adoption.targets.filter((target) => hasOwnArrangement(item, group, target, adoption));
  return {
    ...item,
    targets: {
      ...existing?.targets,
      ...Object.fromEntries(overrides),
      ...Object.fromEntries(leftOut.map(({ id }) => [id, false as const])),
    },
  };
}

/** A tool that has a main file of its own, or a link where the item would go, has been seen to by the user. */
function hasOwnArrangement(item: Item, { natives }: Group, target: Target, adoption: Adoption): boolean {
  if (natives.some((native) => native.target === target || alwaysReads(target, native.path))) return false;
  if (candidatesFor(item, target).some(({ path }) => linkOnPath(adoption.links, path))) return true;
  const [main] = natives;
  if (!main?.format.shared) return false;
  return adoption.natives.some(
    (other) => other.target === target && other.format.shared && folderOf(other) === folderOf(main),
  );
}
