import { matchesWildcards } from '../guard/patterns';
import { type Item, isLeftOut, type PolicyRule, type Unreadable } from '../model/items';
import { ACTIONS, type Action, DECISIONS, type Decision } from '../model/list-schemas';
import { RULE_FIELDS, type RuleField } from '../model/policy-schemas';
import { expandBraces } from '../syntax/lists';

/** One pattern of a rule, with the rule's decision. */
export interface Permission {
  decision: Decision;
  action: Action;
  pattern: string;
}

export const RESTRICTIVE_FIELDS: readonly RuleField[] = ['prompt', 'default', 'check'];

export function keyOf({ decision, action, pattern }: Permission): string {
  return `${decision} ${action} ${pattern}`;
}

export function isStricter(a: Decision, b: Decision): boolean {
  return DECISIONS.indexOf(a) > DECISIONS.indexOf(b);
}

export function isPathAction(action: Action): boolean {
  return action === 'read' || action === 'edit';
}

/** The pattern that matches every call of a kind. */
export function everything(action: Action): string {
  return isPathAction(action) ? '**' : '*';
}

export function isCatchAll({ action, pattern }: Permission): boolean {
  return pattern === everything(action);
}

/** The ways in which people write one path come to one: `./docs/` is `docs/**`, and braces are spelled out. */
export function plainPatterns(action: Action, written: string): string[] {
  const pattern = written.trim();
  if (pattern === '') return [];
  if (action === 'mcp') return [pattern.replace(/\/\*$/, '')];
  if (!isPathAction(action)) return [pattern];
  return expandBraces(
    pattern
      .replace(/^\.?\//, '')
      .replace(/(^|\/)$/, '$1**')
      .replace(/^\*\*\/\*$/, '**'),
  );
}

/** Each with the pattern as the source has it. */
export function permissionsOf(rule: PolicyRule): (Permission & { written: string })[] {
  return ACTIONS.flatMap((action) =>
    (rule[action] ?? []).flatMap((written) =>
      plainPatterns(action, written).map((pattern) => ({ decision: rule.decision, action, pattern, written })),
    ),
  );
}

/** Whether a rule's MCP patterns hold only for some arguments. */
export function hasConditions({ when, unless }: PolicyRule): boolean {
  return Object.keys({ ...when, ...unless }).length > 0;
}

/** The fields in which a rule says something. One that allows has no use for a prompt, a default or a check. */
export function fieldsInUse(rule: PolicyRule): RuleField[] {
  const isIdle = (field: RuleField): boolean => rule.decision === 'allow' && RESTRICTIVE_FIELDS.includes(field);
  return RULE_FIELDS.filter((field) => !isIdle(field) && [rule[field] ?? []].flat().some((text) => text.trim() !== ''));
}

/** What the rules say for every agent of one tool, and every argument. */
export function permissionsFor(items: readonly (Item | Unreadable)[], targetId: string): Permission[] {
  return items.flatMap((item) => {
    if (!('decision' in item) || item.agents || isLeftOut(item, targetId)) return [];
    const { decision } = item;
    return [
      ...(decision === 'ask' ? (item.default ?? []) : []).map((action) => ({
        decision,
        action,
        pattern: everything(action),
      })),
      ...permissionsOf(item).filter(({ action }) => action !== 'mcp' || !hasConditions(item)),
    ];
  });
}

/** Whether some call may match both. In doubt it says yes: every wildcard is taken to match anything. */
export function overlaps(a: Permission, b: Permission): boolean {
  const forms = ({ action, pattern }: Permission): string[] => {
    if (action === 'mcp') return [pattern.includes('/') ? pattern : `${pattern}/*`];
    if (action === 'shell') return [pattern, pattern.replace(/ \*$/, '')];
    return [pattern.replace(/\*\*\/|\?|\[[^[\]]*\]/g, '*')];
  };
  if (a.action !== b.action || startApart(a.pattern, b.pattern)) return false;
  return forms(a).some((left) => forms(b).some((right) => intersects(left, right)));
}

/** Whether two patterns differ before either has a wildcard. That settles most pairs, and every rule meets every other. */
function startApart(a: string, b: string): boolean {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const [left, right] = [a.charAt(at), b.charAt(at)];
    if ('*?['.includes(left) || '*?['.includes(right)) return false;
    if (left !== right) return true;
  }
  return false;
}

/** With a `*` in each, two patterns meet unless their starts or their ends disagree. */
function intersects(a: string, b: string): boolean {
  const [left, right] = [a.split('*'), b.split('*')];
  if (left.length === 1) return matchesWildcards(b, a);
  if (right.length === 1) return matchesWildcards(a, b);
  const [startA = '', startB = '', endA = '', endB = ''] = [left[0], right[0], left.at(-1), right.at(-1)];
  return (startA.startsWith(startB) || startB.startsWith(startA)) && (endA.endsWith(endB) || endB.endsWith(endA));
}
