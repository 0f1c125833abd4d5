import type { Argument, Command } from '../../model/items';
import { escapePlaceholders, fillPlaceholders } from '../../model/placeholders';
import { ARGUMENT_NAME } from '../../model/schema';
import { asList } from '../../syntax/lists';
import { mapFenced } from '../../syntax/text';
import type { Data } from '../../values';
import type { BodyCodec } from '../types';

export function declaredArguments(head: Data): Argument[] {
  const names = asList(head.arguments, /[,\s]/);
  return names.every((name) => ARGUMENT_NAME.test(name)) ? names.map((name) => ({ name })) : [];
}

/** `$5.00` and `$50` are prices. Positions count from zero. */
function placeholderPattern(declared: readonly Argument[]): RegExp {
  const names = declared.map(({ name }) => `|${name}(?![\\w-])`).join('');
  return new RegExp(`(\\\\?)\\$(ARGUMENTS(?:\\[\\d\\])?(?!\\w)|\\d(?![.,]?\\d)${names})`, 'g');
}

function toSource(token: string): string {
  if (token === 'ARGUMENTS') return '{{args}}';
  const [, long, position] = /^(ARGUMENTS\[)?(\d)/.exec(token) ?? [];
  return position === undefined ? `{{${token}}}` : `{{${long ? 'args.' : ''}${Number(position) + 1}}}`;
}

export const commandBody: BodyCodec<Command> = {
  read(text, head, verbatim) {
    const declared = declaredArguments(head);
    const takesArguments = declared.length > 0 || head['argument-hint'] !== undefined;
    const pattern = placeholderPattern(declared);
    const body = mapFenced(escapePlaceholders(text, declared), (piece, fenced) =>
      piece.replace(pattern, (whole: string, backslash: string, token: string) => {
        if (backslash) return verbatim ? whole : whole.slice(1);
        const isShellVariable = fenced && !takesArguments && /^\d/.test(token);
        return isShellVariable ? whole : toSource(token);
      }),
    );
    return { body };
  },
  write({ body, arguments: declared = [] }, verbatim) {
    const pattern = placeholderPattern(declared);
    const escape = (text: string): string =>
      text.replace(pattern, (whole: string, backslash: string) => (backslash ? whole : `\\${whole}`));
    return fillPlaceholders(
      body,
      declared,
      (placeholder, following) => {
        if (placeholder.type === 'all') return '$ARGUMENTS';
        const long = `$ARGUMENTS[${placeholder.index}]`;
        if (placeholder.type === 'named') return /^[\w-]/.test(following) ? long : `$${placeholder.name}`;
        return placeholder.long || placeholder.index > 9 || /^[.,]?\d/.test(following) ? long : `$${placeholder.index}`;
      },
      verbatim ? undefined : escape,
    );
  },
};

/** Older releases counted from one, and nothing in a file says which it was written for. */
export function mayCountFromOne(body: string): boolean {
  return body.includes('{{2}}') && !body.includes('{{1}}');
}
