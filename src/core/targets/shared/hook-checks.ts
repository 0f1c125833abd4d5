import { type Data, filterData, isData, own } from '../../values';
import { listWords, suggesting } from '../../words';
import type { Check, Trap } from '../traps';
import { eachValue, renaming, shapes, slips, under } from './checks';
import { meantEvent } from './counterparts';
import { asText } from './fields';
import { type MatcherRules, matcherCheck } from './matcher-checks';
import { NUMBER } from './shapes';

/** What a tool takes in a map of events. */
export interface HookRules {
  events: readonly string[];
  /** Keys that may stand beside the events. */
  others?: readonly string[];
  /** Whether an event's handlers sit in groups. Undefined: they may or may not. */
  nests(event: string): boolean | undefined;
  /** What a handler outside a group does, where that is more than not running. */
  ifUngrouped?: string;
  /** For each type of handler, the keys of which it needs one. */
  types: Readonly<Record<string, readonly string[]>>;
  matcher(event: string): MatcherRules;
  /** Further checks of each handler. */
  handler: readonly Check[];
}

const invalid = (message: string, fix?: Trap['fix']): Trap => ({ code: 'invalid-hook', at: [], message, fix });

/** Nobody means a thousand seconds, or a tenth of one. */
export function timeoutIn(unit: 'seconds' | 'milliseconds', ...paths: string[]): Check {
  const checks = paths.map((path) =>
    eachValue(path, (value, { label }) => {
      if (typeof value !== 'number') return undefined;
      const isSlip = unit === 'seconds' ? value >= 1000 && value % 500 === 0 : value >= 1 && value <= 600;
      const outcome = unit === 'seconds' ? `waits ${Math.round(value / 60)} minutes` : 'gives up within a second';
      return (
        isSlip && {
          code: 'timeout-unit',
          message: `${label} counts "${path}" in ${unit}, so with ${value} it ${outcome}.`,
          fix: { value: unit === 'seconds' ? value / 1000 : value * 1000, isGuess: true },
          // The source counts in seconds, and may ask for a part of one.
          isKnowing: unit === 'milliseconds' && value >= 100,
        }
      );
    }),
  );
  return (data, setting) => checks.flatMap((check) => check(data, setting));
}

function handlerCheck({ types, handler }: HookRules): Check {
  const common = [
    shapes('ignored-value', 'may not run the hook', { timeout: NUMBER }),
    slips('timeout', 'matcher', 'command'),
    ...handler,
  ];
  return (data, setting) => {
    const type = asText(data.type) ?? 'command';
    const needed = own(types, type);
    if (!needed) {
      const message = `${setting.label} runs no hook of type "${type}". It has ${listWords(Object.keys(types))}.`;
      return [{ ...invalid(message), at: ['type'] }];
    }
    const isWhole = needed.some((key) => typeof data[key] === 'string' && data[key].trim() !== '');
    return [
      ...(isWhole ? [] : [invalid(`This hook has no text under "${needed[0]}", so ${setting.label} runs nothing.`)]),
      ...common.flatMap((check) => check(data, setting)),
    ];
  };
}

function grouped(member: Data): Trap['fix'] {
  const value = {
    ...filterData(member, (key) => key === 'matcher'),
    hooks: [{ type: 'command', ...filterData(member, (key) => key !== 'matcher') }],
  };
  return typeof member.command === 'string' ? { value, label: 'Put it in a group', isGuess: true } : undefined;
}

function memberCheck(rules: HookRules, event: string, members: readonly Data[]): Check {
  const nests = rules.nests(event);
  const handler = handlerCheck(rules);
  const matcher = matcherCheck({ ...rules.matcher(event), siblings: members.map((each) => each.matcher) }, event);
  return (member, setting) => {
    const { label } = setting;
    const isGroup = Array.isArray(member.hooks);
    if (nests === true && !isGroup) {
      const outcome = rules.ifUngrouped ?? 'does not run it';
      return [invalid(`This entry has no inner "hooks" list, so ${label} ${outcome}.`, grouped(member))];
    }
    if (nests === false && isGroup)
      return [invalid(`${label} takes handlers directly under "${event}", and runs none in an inner "hooks" list.`)];
    const checks = isGroup ? [matcher, slips('matcher'), under('hooks.*', handler)] : [matcher, handler];
    return checks.flatMap((check) => check(member, setting));
  };
}

/** Checks a map from events to their hooks. */
export function hookChecks(rules: HookRules): Check {
  const { events, others = [] } = rules;
  return (data, setting) =>
    Object.entries(data).flatMap(([event, members]): Trap[] => {
      const { label } = setting;
      if (others.includes(event) || /^[$_/]/.test(event) || members === null) return [];
      if (!events.includes(event)) {
        const meant = meantEvent(event, events);
        const message = `${label} has no event "${event}", so these hooks never run.${suggesting(meant)}`;
        const holdsHooks = isData(members) || (Array.isArray(members) && members.length > 0) || meant !== undefined;
        return holdsHooks ? [{ code: 'unknown-event', at: [event], message, fix: renaming(data, [event], meant) }] : [];
      }
      if (!Array.isArray(members) || !members.every(isData))
        return [{ ...invalid(`${label} takes a list of maps under "${event}", and runs nothing else.`), at: [event] }];
      return under(`${event}.*`, memberCheck(rules, event, members))(data, setting);
    });
}
