import { asList } from '../../syntax/lists';
import { isData } from '../../values';
import { listWords, nearMatch } from '../../words';
import type { Mend } from '../traps';
import { asFlag, asText } from './fields';

/** What a key's value must be. */
export interface Shape {
  /** Ends the sentence "It must be …". */
  words: string;
  fits: (value: unknown) => boolean;
  mend?(value: unknown): Mend | undefined;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isPlain = (value: unknown): boolean => typeof value !== 'object';

export function guess(value: unknown): Mend | undefined {
  return value === undefined ? undefined : { value, isGuess: true };
}

export const TEXT: Shape = {
  words: 'text, in quotes if it starts with a bracket',
  fits: isText,
  mend: (value) => ([value].flat().every(isPlain) ? { value: asText(value), label: 'Put it in quotes' } : undefined),
};

export const FLAG: Shape = {
  words: 'true or false',
  fits: (value) => typeof value === 'boolean',
  mend: (value) => guess(asFlag(value)),
};

/** Also as `yes`, `off` or `1`. */
export const LOOSE_FLAG: Shape = { words: FLAG.words, fits: (value) => asFlag(value) !== undefined };

function numeric(words: string, fits: (value: number) => boolean): Shape {
  return {
    words,
    fits: (value) => typeof value === 'number' && fits(value),
    mend: (value) =>
      isText(value) && /^\d+(\.\d+)?$/.test(value) && fits(Number(value)) ? { value: Number(value) } : undefined,
  };
}

export const NUMBER = numeric('a number', () => true);

export function wholeNumber(least: number, most = Infinity): Shape {
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  return numeric(`a whole number ${range}`, (value) => Number.isInteger(value) && value >= least && value <= most);
}

export const COUNT = wholeNumber(1);
export const MAP: Shape = { words: 'a map', fits: isData };
export const LIST: Shape = { words: 'a list', fits: Array.isArray };

export const NAME_LIST: Shape = {
  ...LIST,
  mend: (value) => (isText(value) ? { value: asList(value), label: 'Make it a list' } : undefined),
};

export const NAMES: Shape = {
  words: 'a list of names, or names with commas between them',
  fits: (value) => (Array.isArray(value) ? value.every(isText) : isText(value)),
};

export const ONE_LINE_OF_GLOBS: Shape = {
  words: 'one text, with commas between the globs',
  fits: isText,
  mend: (value) => (NAMES.fits(value) ? { value: asList(value).join(',') } : undefined),
};

export function oneOf(...choices: string[]): Shape {
  return {
    words: listWords(choices, 'or'),
    fits: (value) => isText(value) && choices.includes(value),
    mend: (value) => guess(isText(value) ? nearMatch(value, choices) : undefined),
  };
}

export function matching(pattern: RegExp, words: string): Shape {
  return { words, fits: (value) => isText(value) && pattern.test(value) };
}

export function either(first: Shape, second: Shape): Shape {
  return {
    words: `${first.words}, or ${second.words}`,
    fits: (value) => first.fits(value) || second.fits(value),
    mend: (value) => first.mend?.(value) ?? second.mend?.(value),
  };
}

/** `meant` has the choices that other tools' words stand for. */
export function translating(shape: Shape, meant: Readonly<Record<string, string>>): Shape {
  const words = new Map<unknown, string>(Object.entries(meant));
  return { ...shape, mend: (value) => guess(words.get(value)) ?? shape.mend?.(value) };
}
