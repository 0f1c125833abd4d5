import { couldBeSecret, isPlaceholder, isSecretName, KNOWN_PREFIX, KNOWN_SHAPE } from '../model/secrets';
import { variableName } from '../model/variables';
import type { Span } from '../syntax/data';
import { MOST_PER_TEXT, spanOfMatch } from './prose';

export interface TextSecret {
  span: Span;
  /** A name for the variable that should hold it. */
  variable: string;
  /** The span is the line that opens a private key. */
  isStartOnly?: boolean;
}

const LONGEST_TOKEN = 4096;
const NAMED_VALUE =
  /(?<![\w-])([\w-]{1,64})(?=(["'`*]{0,3} ?[:=][ *]{0,4}["'`]?(?:(?:Bearer|Basic|token) )?)([\w+/!@#%^~.-]{8,512}={0,2})(?![\w([]))/g;
/** Follows a `:` or `=`, and rules out most texts far sooner than the above. */
const SOME_VALUE = /[ *]{0,4}["'`]?(?:(?:Bearer|Basic|token) )?[\w+/!@#%^~.-]{8}/y;
const REST_OF_TOKEN = /[\w-]{10}/y;
const IN_ADDRESS = /(?<=:\/\/[\w.-]{0,64}:)[^\s/@]{1,256}(?=@([\w.-]{1,256}))/g;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?=(?:\s|\\n){1,20}[\w+/]{40})/g;
const MADE_UP = /1234|abc(d|123)|test|secret|passw|token|mock|demo|0{6}/i;

/** Prose is full of examples, so a value counts only if it changes between letters and digits as no word does. */
function looksReal(value: string): boolean {
  const changes = value.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0;
  const isMixedCase = (value.match(/[a-z][A-Z]/g)?.length ?? 0) >= 5 && /\d/.test(value);
  return (changes >= 2 || isMixedCase) && !isPlaceholder(value) && !MADE_UP.test(value);
}

/** A well-known prefix says enough, unless what follows is plainly made up or is words, as in `sk-learn-model-selection`. */
function isIssued(token: string): boolean {
  if (token.startsWith('sk')) return looksReal(token);
  return !isPlaceholder(token) && !/123456|abcdef|(.)\1{5}/i.test(token);
}

/** Whether a sticky pattern matches after any of these characters. V8 finds one much faster than a pattern does. */
function isAfterAny(text: string, characters: string, pattern: RegExp): boolean {
  for (const character of characters) {
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
      pattern.lastIndex = at + 1;
      if (pattern.test(text)) return true;
    }
  }
  return false;
}

/** Every known shape has one of these. Many a text has none, which is seen several times as fast as the lack of a prefix. */
function mayHoldToken(text: string): boolean {
  return isAfterAny(text, '-_', REST_OF_TOKEN) || text.includes('AKIA') || text.includes('AIza') || text.includes('J');
}

function byShape(text: string): TextSecret[] {
  if (!mayHoldToken(text) || !KNOWN_PREFIX.test(text)) return [];
  return [...text.matchAll(/[\w.-]{15,}/g)].flatMap(({ index, 0: word }) =>
    [...word.slice(0, LONGEST_TOKEN).matchAll(KNOWN_SHAPE)]
      .filter(([token]) => isIssued(token))
      .map(({ index: offset, 0: token }) => ({
        span: { start: index + offset, end: index + offset + token.length },
        variable: 'TOKEN',
      })),
  );
}

function byName(text: string): TextSecret[] {
  if (!isAfterAny(text, ':=', SOME_VALUE)) return [];
  return [...text.matchAll(NAMED_VALUE)].flatMap(({ index, 1: name = '', 2: between = '', 3: written = '' }) => {
    if (!isSecretName(name)) return [];
    const value = written.replace(/\.$/, '');
    const isCode = /^[a-z_]\w*(\.[a-z_]\w*)+$/i.test(value);
    if (isCode || !couldBeSecret(value) || !looksReal(written)) return [];
    const start = index + name.length + between.length;
    return {
      span: { start, end: start + value.length },
      variable: variableName(name.replace(/^authorization$/i, 'token')),
    };
  });
}

function inAddresses(text: string): TextSecret[] {
  if (!text.includes('://')) return [];
  return [...text.matchAll(IN_ADDRESS)]
    .filter(([value, host = '']) => couldBeSecret(value) && looksReal(value) && !/^localhost$|example/.test(host))
    .map((match) => ({ span: spanOfMatch(match), variable: 'PASSWORD' }));
}

function privateKeys(text: string): TextSecret[] {
  if (!text.includes('BEGIN')) return [];
  return [...text.matchAll(PRIVATE_KEY)].map((match) => ({
    span: spanOfMatch(match),
    variable: 'PRIVATE_KEY',
    isStartOnly: true,
  }));
}

/** The keys, tokens and passwords in prose or code, in their order. Placeholders and made-up examples are none. */
export function secretsInText(text: string): TextSecret[] {
  const found = byName(text).concat(byShape(text), inAddresses(text), privateKeys(text));
  if (found.length < 2) return found;
  found.sort((a, b) => a.span.start - b.span.start);
  return found.filter(({ span }, index) => span.start >= (found[index - 1]?.span.end ?? 0)).slice(0, MOST_PER_TEXT);
}
