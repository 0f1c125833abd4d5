import { decodeText } from '../../files';
import type { Fix } from '../../problem';
import type { Exploded } from '../../settings/explode';
import { splitLines } from '../../syntax/text';
import { settingsAt } from '../../targets/layout';
import type { Trap } from '../../targets/traps';
import { type Data, isEqual, memoize, once } from '../../values';
import { exactly } from '../../words';
import { mendOf } from '../fix';
import { rewriting } from './fixes';

function readStrictly(file: string, text: string): Data | undefined {
  const parsed = settingsAt(file)?.syntax.parse(text);
  return parsed && 'data' in parsed && parsed.faults.length === 0 ? parsed.data : undefined;
}

function textOf({ files }: Exploded, file: string): string {
  return decodeText(files.get(file) ?? { content: '' })?.text ?? '';
}

/** A patch would print a renamed key's value afresh, so the key alone is swapped on the lines that spell it out. */
function respelled(repo: Exploded, file: string, { at }: Pick<Trap, 'at'>, key: string): string {
  const numbers = repo.settings.get(file)?.linesOf(at) ?? [];
  const old = new RegExp(`(?<![\\w-])${exactly(String(at.at(-1)))}(?="?[ \\t]*[:=.\\]])`);
  const isKeyLine = (line: string, number: number): boolean =>
    number === numbers[0] || (line.startsWith('[') && numbers.includes(number));
  return splitLines(textOf(repo, file))
    .map((line, index) => (isKeyLine(line, index + 1) ? line.replace(old, () => key) : line))
    .join('');
}

/** Each fix is a patch of the whole file. Once this many have worked, the rest are made only when they are applied. */
const MOST_MADE_AHEAD = 10;
const tallyOf = memoize((_opened: object) => ({ made: 0 }));

export function settingsFix(repo: Exploded, file: string, trap: Pick<Trap, 'at' | 'fix'>): Fix | undefined {
  const opened = repo.settings.get(file);
  const mend = opened && mendOf(opened.data, trap);
  if (!mend) return undefined;
  const { label, isGuess, head } = mend;
  const make = (): Fix | undefined => {
    const swapped = trap.fix && 'key' in trap.fix ? respelled(repo, file, trap, trap.fix.key) : undefined;
    const isFaithful = swapped !== undefined && isEqual(readStrictly(file, swapped), head);
    const content = isFaithful ? swapped : opened.patch(head);
    return content === undefined ? undefined : rewriting(repo, file, content, label, isGuess);
  };
  const tally = tallyOf(opened);
  if (tally.made >= MOST_MADE_AHEAD) return deferred({ label, isGuess }, make);
  const fix = make();
  if (fix) tally.made++;
  return fix;
}

function deferred(about: Omit<Fix, 'edits'>, make: () => Fix | undefined): Fix {
  const edits = once(() => make()?.edits ?? []);
  return {
    ...about,
    get edits() {
      return edits();
    },
  };
}

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = /\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\//.source;
const TRAILING_COMMA = new RegExp(`(${STRING}|${COMMENT})|,(?=(?:\\s|${COMMENT})*[}\\]])`, 'gm');
const SPACED_COMMENT = new RegExp(
  `(${STRING})|^[ \\t]*(?:${COMMENT})[ \\t]*\\r?\\n|(?<![ \\t])[ \\t]*(?:${COMMENT})`,
  'gm',
);

/** The least change that lets a tool read a settings file which Troupe could make sense of. */
export function strictnessFix(repo: Exploded, file: string): Fix | undefined {
  const text = textOf(repo, file);
  const withoutCommas = text.replace(TRAILING_COMMA, '$1');
  const steps = [
    { label: 'Save it as UTF-8', content: text, isGuess: true },
    { label: 'Remove the trailing commas', content: withoutCommas },
    { label: 'Remove the comments', content: withoutCommas.replace(SPACED_COMMENT, '$1'), isGuess: true },
  ];
  const step = steps.find(({ content }) => isEqual(readStrictly(file, content), repo.settings.get(file)?.data));
  return step && rewriting(repo, file, step.content, step.label, step.isGuess);
}
