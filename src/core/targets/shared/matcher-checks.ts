import { suggesting } from '../../words';
import type { Check } from '../traps';
import { eachValue, type Verdict } from './checks';
import { meantTool } from './counterparts';
import { type MatcherNames, matchesAll } from './hook-matchers';

/** How a tool reads the matcher of one event. */
export interface MatcherRules {
  /** The names that it is tried on, for an event about tools. */
  tools?: readonly string[];
  /** A bare word matches any name that holds it. */
  isUnanchored?: boolean;
  /** Commas part names, as bars do. */
  hasCommaLists?: boolean;
  /** `*` alone is read as a regular expression, and is none. */
  refusesStar?: boolean;
  /** Its regular expressions are not JavaScript's, and cannot look around. */
  isRust?: boolean;
  isIgnored?: boolean;
  /** The matchers of the event's other hooks. One may stand for a tool's present name beside one for its older. */
  siblings?: readonly unknown[];
}

export function namesOf({ names, also, aliases }: Pick<MatcherNames, 'names' | 'also' | 'aliases'>): string[] {
  return [names, also, aliases].flatMap((table) => Object.values(table ?? {}).flat());
}

export const LOOKS_AROUND = /\(\?<?[=!]/;

function isRegex(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

function idle(message: string, value?: string): Verdict {
  return { code: 'ineffective-matcher', message, fix: value === undefined ? undefined : { value, isGuess: true } };
}

/** A name that Troupe does not know may be a new tool, so only slips and other tools' names are reported. */
function judgeNames(matcher: string, tools: readonly string[], rules: MatcherRules, label: string): Verdict {
  const call = /^([A-Z]\w+)\((?!\?).*\)$/.exec(matcher)?.[1];
  if (call !== undefined && tools.includes(call))
    return idle(`${label} tries a matcher on the tool's name alone, so "${matcher}" never matches.`, call);
  if (/^\w+(, ?\w+)+$/.test(matcher) && !rules.hasCommaLists)
    return idle(`${label} parts names with "|", so "${matcher}" never matches.`, matcher.replace(/, ?/g, '|'));
  if (!/^[\w|, -]+$/.test(matcher.replace(/^\^\((.*)\)\$$/, '$1'))) return undefined;

  const parts = matcher.match(/[\w-]+/g) ?? [];
  const isAnchored = !rules.isUnanchored || matcher.startsWith('^');
  const matches = (part: string, name: string): boolean => (isAnchored ? name === part : name.includes(part));
  for (const part of parts.filter((each) => !tools.some((name) => matches(each, name)))) {
    const isServer = isAnchored && /^mcp__((?!__).)+$/.test(part);
    const meant = isServer ? `${part}__.*` : meantTool(part, tools);
    if (meant === undefined || rules.siblings?.includes(meant) || parts.some((other) => matches(other, meant)))
      continue;
    return idle(
      `${label} has no tool called "${part}", so the hook does not run for it.${suggesting(meant)}`,
      matcher.replace(/[\w-]+/g, (other) => (other === part ? meant : other)),
    );
  }
  return undefined;
}

export function matcherCheck(rules: MatcherRules, event: string): Check {
  return eachValue('matcher', (matcher, { label }) => {
    const invalid = (cause: string): Verdict => ({
      code: 'invalid-hook',
      message: `${cause}, so ${label} does not run the hook.`,
      fix: matcher === '*' ? { value: '.*', isGuess: true } : undefined,
    });
    if (typeof matcher !== 'string') return invalid('A matcher must be text');
    if (matchesAll(matcher) && !(rules.refusesStar && matcher === '*')) return undefined;
    if (rules.isIgnored) return idle(`${label} ignores the matcher of "${event}", so the hook runs every time.`);
    if (rules.isRust && LOOKS_AROUND.test(matcher)) return invalid('A matcher cannot look ahead or behind');
    if (!rules.isRust && !isRegex(matcher)) return invalid(`"${matcher}" is not a regular expression`);
    return rules.tools && judgeNames(matcher, rules.tools, rules, label);
  });
}
