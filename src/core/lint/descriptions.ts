import { type Item, overrideFor } from '../model/items';
import type { FieldPath } from '../problem';
import type { Target } from '../targets/types';

/** Whether the item is of a kind that is picked by its description. */
export function needsDescription(item: Item): boolean {
  return item.kind === 'instructions'
    ? item.activation === 'request'
    : item.kind === 'agents' || item.kind === 'skills';
}

const EMPTY_WORDS = new Set(
  `a agent ai an and assist assistant assists basic custom default describe description does for general generic goes
  help helper helpful helps here is it my needed new of placeholder purpose simple skill stuff subagent task tasks tbd
  the things this to todo tool use useful utility various when with you your`.split(/\s+/),
);

const WORD = /[\p{L}\p{N}]+/gu;
const MOST_TELLING = 2;

const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** Whether the description adds nothing to the item's name. A longer name may be a description in itself. */
export function isGeneric({ id, title = '', description = '' }: Item): boolean {
  if (description.trim() === '') return false;
  const telling: string[] = [];
  const text = description.toLowerCase();
  // `matchAll` would copy the pattern, which takes longer than finding the first few words.
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    if (!EMPTY_WORDS.has(match[0]) && telling.push(match[0]) > MOST_TELLING) return false;
  }
  return telling.every((word) => wordsIn(`${id} ${title}`).includes(word));
}

export interface Refusal {
  tool: Target;
  at: FieldPath;
  length: number;
}

/** The first of these tools that refuses a skill for the length of the description that it gets. */
export function refusalOf(item: Item, tools: readonly Target[]): Refusal | undefined {
  if (item.kind !== 'skills') return undefined;
  return tools
    .map((tool): Refusal => {
      const { description } = overrideFor(item, tool.id);
      return typeof description === 'string'
        ? { tool, at: ['targets', tool.id, 'description'], length: description.trim().length }
        : { tool, at: ['description'], length: item.description?.trim().length ?? 0 };
    })
    .find(({ tool, length }) => length > (tool.longestSkillDescription ?? Infinity));
}
