import { type Item, KINDS, overrideFor } from '../model/items';
import { nativeKeys } from '../model/overrides';
import { dirname, resolvePath } from '../paths';
import { TARGETS } from '../targets';
import type { Remark, Target } from '../targets/types';
import { collect, memoizeLatest, own } from '../values';
import { listSome } from '../words';
import { keysOfField } from './head';
import { ownPlacement, pinnedPlacement } from './place';
import type { Placement } from './types';

/** What a target misses of the settings and markup that stay with other tools. */
export function residueFor(item: Item, { target, path, format }: Placement): Remark[] {
  // An imported copy had its own settings all along, and loses nothing.
  if (overrideFor(item, target.id).$imported) return [];
  const remarks = collect(ownersOf(item), ({ owner, settings, markup }) =>
    owner.id === target.id ? undefined : [...settings, ...markupOf(item, markup, owner, target)],
  );
  return format.shared?.pointer || !item.targets ? remarks : [...remarks, ...strayLinks(item, path)];
}

const WITH_MARKUP = new Map(
  KINDS.map((kind) => [kind, TARGETS.filter(({ ownMarkup }) => ownMarkup?.some(({ kinds }) => kinds.includes(kind)))]),
);

/** The tools of whose own an item has settings or markup. */
const ownersOf = memoizeLatest((item: Item) =>
  collect(item.targets ? TARGETS : (WITH_MARKUP.get(item.kind) ?? TARGETS), (owner) => {
    const settings = own(item.targets, owner.id) ? settingsOf(item, owner) : [];
    const markup = markupIn(item.body, item, owner);
    return settings.length > 0 || markup !== undefined ? [{ owner, settings, markup }] : undefined;
  }),
);

function settingsOf(item: Item, owner: Target): Remark[] {
  const native = nativeKeys(overrideFor(item, owner.id));
  const keys = Object.keys(native).filter((key) => native[key] !== null);
  const format = keys.length > 0 && ownPlacement(item, owner)?.format;
  if (!format) return [];

  const remarks = format.fields.flatMap(
    (field) => field.residue?.(keysOfField(field, native), item, owner.label) ?? [],
  );
  const ownKeys = keys.filter((key) => key !== 'name' && !format.fields.some((field) => field.keys.includes(key)));
  const restricting = ownKeys.filter((key) => {
    const value = native[key];
    return own(format.restrictions, key)?.test(typeof value === 'string' ? value : JSON.stringify(value));
  });
  for (const key of restricting) {
    remarks.push({
      field: key,
      fidelity: 'widened',
      message: `"${key}" is a limit of ${owner.label}'s own. Here it does not apply.`,
    });
  }
  const rest = ownKeys.filter((key) => !restricting.includes(key)).map((key) => `"${key}"`);
  if (rest.length > 0) {
    remarks.push({
      field: `targets.${owner.id}`,
      fidelity: 'dropped',
      message: `Only ${owner.label} gets ${listSome(rest)}.`,
    });
  }
  return remarks;
}

function markupIn(text: string, item: Item, { id, ownMarkup }: Target): string | undefined {
  for (const { kinds, where, pattern } of ownMarkup ?? []) {
    const found = kinds.includes(item.kind) && (where?.(overrideFor(item, id)) ?? true) && pattern.exec(text)?.[0];
    if (found) return found;
  }
  return undefined;
}

function markupOf(item: Item, found: string | undefined, owner: Target, target: Target): Remark[] {
  if (found === undefined || markupIn(found, item, target) !== undefined) return [];
  // Markup that two tools share is named once.
  if (TARGETS.find((other) => markupIn(found, item, other) !== undefined) !== owner) return [];
  return [
    {
      field: 'body',
      fidelity: 'dropped',
      message: `${owner.label} acts on markup such as ${found}. Here it is plain text.`,
    },
  ];
}

/** A relative link was written for the folder of the imported file. A skill's links are to files that go with it. */
function strayLinks(item: Item, path: string): Remark[] {
  const owner = TARGETS.find(({ id }) => overrideFor(item, id).$imported);
  const origin = owner && item.kind !== 'skills' ? pinnedPlacement(item, owner)?.path : undefined;
  if (origin === undefined) return [];
  const links = [...item.body.matchAll(/\]\((\.\.?\/[^\s)]*)/g)].map(([, link = '']) => link);
  const stray = links.find((link) => resolvePath(dirname(origin), link) !== resolvePath(dirname(path), link));
  if (stray === undefined) return [];
  return [
    {
      field: 'body',
      fidelity: 'dropped',
      message: `Links such as ${stray} were written for ${origin}, and lead elsewhere from this file.`,
    },
  ];
}
