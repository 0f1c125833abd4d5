import { type CST, Lexer, Parser } from 'yaml';
import { excessOf, grouped, LIMITS } from '../limits';
import { excessIn as excessInData } from './data';
import { lineAt } from './text';
import { type Fault, type ParsedYaml, parseYaml, readLongLists } from './yaml';

/** A shorter text is parsed quickly whatever it holds. */
const HARMLESS_LENGTH = 4000;
/** The library makes an error of each token that follows a hopeless one. */
const MOST_ERRORS = 1000;
/** The lexer puts marks of its own among the text's. */
const MOST_TOKENS_A_CHARACTER = 3;

/** What a web page, a word processor or an input method puts in, and an editor shows as if it were YAML's own. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/^[ \t]*[\u00a0\u3000]/, 'This line is indented with no-break or wide spaces, and needs plain ones'],
  [/^[ -]*[\w$][\w$-]*:\u00a0/, 'The colon is followed by a no-break space, and needs a plain one'],
  [/^[ -]*[\w$][\w$-]*：/, 'The colon is a wide one, and must be a plain colon and a space'],
];

/** Parses YAML that a user wrote. Text past the limits is refused before it can take much time or memory. */
export function readYaml(text: string): ParsedYaml {
  const excess = text.length > HARMLESS_LENGTH && !isWithinLimits(text) ? excessIn(text) : undefined;
  if (excess) return { fault: excess, overLimit: true };
  const parsed = parseYaml(text);
  // A limit is the cause of whatever else went wrong, and has a line.
  const cause = parsed.fault && text.length <= HARMLESS_LENGTH ? excessIn(text) : undefined;
  if (cause) return { fault: cause, overLimit: true };
  if (parsed.fault ? parsed.overLimit : !(/[\u00a0\u3000]/.test(text) && hasIndentInKey(parsed.data))) return parsed;

  const lines = text.split('\n');
  const line = parsed.fault?.line ?? lines.findIndex((each) => /^[ \t]*[\u00a0\u3000].*:/.test(each)) + 1;
  const message = parsed.fault?.message.includes('multiple documents')
    ? 'A line of --- starts a second document, and the file may hold only one'
    : LOOKALIKES.find(([pattern]) => pattern.test(lines[line - 1] ?? ''))?.[1];
  return message === undefined ? parsed : { fault: { line, message } };
}

/** Known without a pass over the whole text, for a long list whose entries are short. */
function isWithinLimits(text: string): boolean {
  const data = text.length * MOST_TOKENS_A_CHARACTER <= LIMITS.tokens && readLongLists(text);
  return Boolean(data) && !excessInData(data);
}

/** Such a line is valid YAML, but leaves the map that it seems to be in. */
function hasIndentInKey(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([key, child]) => /^[\u00a0\u3000]/.test(key) || hasIndentInKey(child));
}

/** The parser opens a next item as soon as one ends. */
function isFilled(item: Partial<CST.CollectionItem> | undefined): boolean {
  return Boolean(item?.key ?? item?.value);
}

/** Follows the library's own parser token by token, since it can be stopped between any two. */
function excessIn(text: string): Fault | undefined {
  const parser = new Parser();
  const over = (what: string): Fault => ({ line: lineAt(text, parser.offset), message: `The YAML ${what}` });
  let [tokens, errors] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    for (const { type } of parser.next(lexeme)) errors += Number(type === 'error');
    if (errors > MOST_ERRORS) return over('is not valid, here and in many places above');
    const top = parser.stack.at(-1);
    const isMap = top?.type === 'block-map' || (top?.type === 'flow-collection' && top.start.source === '{');
    // The stack also holds the document and the value at hand.
    if (parser.stack.length > LIMITS.yamlDepth + 2)
      return over(`is nested deeper than the limit of ${LIMITS.yamlDepth}`);
    const size = top && 'items' in top ? top.items.length - Number(!isFilled(top.items.at(-1))) : 0;
    const excess = excessOf(isMap ? 'map' : 'list', size);
    if (excess) return over(excess);
    if (++tokens > LIMITS.tokens) return over(`has more tokens than the limit of ${grouped(LIMITS.tokens)}`);
  }
  return undefined;
}
