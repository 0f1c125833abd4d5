import { KIND_NOUNS, KINDS } from '../model/items';
import { unique } from '../values';
import { count, listWords } from '../words';

/** "3 agents and 1 skill". An item that several files hold counts once. */
export function describeItems(files: readonly { item: string }[]): string {
  const refs = unique(files.map(({ item }) => item));
  const parts = KINDS.flatMap((kind) => {
    const amount = refs.filter((ref) => ref.startsWith(`${kind}/`)).length;
    return amount > 0 ? [count(amount, KIND_NOUNS[kind])] : [];
  });
  return listWords(parts) || 'no items';
}
