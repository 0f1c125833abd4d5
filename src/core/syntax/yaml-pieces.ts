// A long list is read an entry at a time, so that an edit parses only the entry that it changes, and the others stay
// the very same objects. Where the pieces might mean something else than the whole, this gives nothing.
import type { Data } from '../values';

type Reader = (text: string) => Data | undefined;

const FEWEST_ENTRIES = 10;
const LONGEST_PIECE = 4000;
const MOST_CHARACTERS_KEPT = 1_000_000;

const BEFORE_KEY = /(?<=\n)(?=[A-Za-z])/;
const LIST_KEY = /^[A-Za-z]\w*:(?: +#.*)?\n/;
/** The marks of a document, and characters whose meaning depends on where they are. */
const NEEDS_THE_WHOLE = /^(?:---|\.\.\.|%)|[\r\t\uFEFF]/m;

const kept = new Map<string, Data>();
let charactersKept = 0;

function readPiece(piece: string, read: Reader): Data | undefined {
  const known = kept.get(piece);
  if (known) return known;
  const data = piece.length <= LONGEST_PIECE ? read(piece) : undefined;
  if (!data) return undefined;
  charactersKept += piece.length;
  if (charactersKept > MOST_CHARACTERS_KEPT) {
    kept.clear();
    charactersKept = piece.length;
  }
  kept.set(piece, data);
  return data;
}

const isRemark = (text: string): boolean => !/^ *[^ #\n]/m.test(text);

/** The line of a list's key, the comments below it, and each entry with the comments that follow it. */
interface ListText {
  head: string;
  lead: string;
  entries: string[];
}

export function splitList(section: string): ListText | undefined {
  const head = LIST_KEY.exec(section)?.[0];
  const first = /\n( *)- /.exec(section);
  if (head === undefined || !first) return undefined;
  const lead = section.slice(head.length, first.index + 1);
  if (!isRemark(lead)) return undefined;
  return { head, lead, entries: section.slice(first.index + 1).split(new RegExp(`(?<=\\n)(?=${first[1]}- )`)) };
}

function readList({ head, entries }: ListText, read: Reader): Data | undefined {
  const list: unknown[] = [];
  let key = '';
  for (const entry of entries) {
    const [pair, other] = Object.entries(readPiece(head + entry, read) ?? {});
    if (!pair || other || !Array.isArray(pair[1])) return undefined;
    key = pair[0];
    list.push(...pair[1]);
  }
  return { [key]: list };
}

/** `read` must refuse a piece that has an alias. */
export function readInPieces(text: string, read: Reader): Data | undefined {
  if (text.split('- ', FEWEST_ENTRIES + 1).length <= FEWEST_ENTRIES || NEEDS_THE_WHOLE.test(text)) return undefined;
  const [start = '', ...sections] = `\n${text}`.split(BEFORE_KEY);
  const lists = sections.map(splitList);
  if (!isRemark(start) || !lists.some((list) => list && list.entries.length >= FEWEST_ENTRIES)) return undefined;
  const pairs: [string, unknown][] = [];
  for (const [index, section] of sections.entries()) {
    const list = lists[index];
    const data = list ? readList(list, read) : readPiece(section, read);
    if (!data) return undefined;
    pairs.push(...Object.entries(data));
  }
  const data = Object.fromEntries(pairs);
  return Object.keys(data).length === pairs.length ? data : undefined;
}
