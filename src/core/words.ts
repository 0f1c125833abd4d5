export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

export function listWords(words: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** As `listWords`, for lists that may be too long to read. */
export function listSome(words: readonly string[], most = 4): string {
  return listWords(words.length > most + 1 ? [...words.slice(0, most), `${words.length - most} more`] : words);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** One line of at most `most` characters, cut after a sentence where there is one. */
export function summarize(text: string, most: number): string {
  const line = oneLine(text);
  if (line.length <= most) return line;
  const start = line.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '');
  const sentenceEnd = start.lastIndexOf('. ');
  return sentenceEnd > 0 ? start.slice(0, sentenceEnd + 1) : `${start.trimEnd()}…`;
}

const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');

/** Whether two names differ only in letter case, hyphens and underscores. */
export function isRespelling(a: string, b: string): boolean {
  return plain(a) === plain(b);
}

/** The candidate that `word` is most likely a slip for. */
export function nearMatch(word: string, candidates: Iterable<string>): string | undefined {
  const typed = plain(word);
  let best: string | undefined;
  let bestDistance = typed.length < 7 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > 4) continue;
    const distance = editDistance(typed, plain(candidate), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

const MOST_COMPARISONS = 200_000;

/** Lint asks about the same words at each keystroke. These are the answers so far, for the latest few sets of names. */
const answers = new Map<string, Map<string, string | undefined>>();
const MOST_NAME_SETS = 4;

function answersFor(names: ReadonlySet<string>): Map<string, string | undefined> {
  const key = JSON.stringify([...names]);
  const known = answers.get(key) ?? new Map<string, string | undefined>();
  if (!answers.has(key) && answers.size >= MOST_NAME_SETS) answers.clear();
  answers.set(key, known);
  return known;
}

/**
 * As `nearMatch`, for many words and the names of a project's items. Where thousands of words would each meet thousands
 * of names, only the first get a match.
 */
export function nearMatcher(names: ReadonlySet<string>): (word: string, except?: string) => string | undefined {
  let comparisons = 0;
  let known: Map<string, string | undefined> | undefined;
  return (word, except) => {
    comparisons += names.size;
    if (comparisons > MOST_COMPARISONS) return undefined;
    known ??= answersFor(names);
    const question = JSON.stringify([word, except]);
    if (!known.has(question))
      known.set(question, nearMatch(word, except === undefined ? names : [...names].filter((name) => name !== except)));
    return known.get(question);
  };
}

/** A sentence to append to a message, or an empty string. */
export function suggesting(meant: string | undefined): string {
  return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  return suggesting(nearMatch(word, candidates));
}

/** Counts two swapped letters as one edit, and stops at `most`, as a name may be held against thousands. */
function editDistance(a: string, b: string, most: number, inA = 0, inB = 0): number {
  let [i, j] = [inA, inB];
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  const least = Math.abs(a.length - i - (b.length - j));
  if (least >= most || i === a.length || j === b.length) return Math.min(least, most);
  if (most === 1) return 1;
  const after = (fromA: number, fromB: number): number => editDistance(a, b, most - 1, i + fromA, j + fromB);
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : most);
}

/** The source of a regular expression that matches this text and no other. */
export function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Patterns and commands, set off from the sentence around them. */
export function listQuoted(texts: readonly string[]): string {
  return listSome(texts.map((text) => `"${text}"`));
}
