import { idsOf } from '../../model/items';
import { referencesOf } from '../../model/references';
import { isBuiltInAgent } from '../../targets';
import { own } from '../../values';
import { nearMatcher, suggesting } from '../../words';
import { correction } from '../fix';
import type { Rule } from '../rule';

/** By the field that names the agent. */
const OUTCOMES: Record<string, string> = {
  handoffs: 'this handoff leads nowhere',
  subagents: 'no work can be given to it',
  agent: 'the command cannot run in it',
  agents: 'this name binds nobody to the rule',
};

export const unknownAgent: Rule = {
  code: 'unknown-agent',
  about: 'A handoff, a list of subagents, a command or a rule names an agent that does not exist.',
  consequence: 'The link leads nowhere, and the rule binds nobody.',
  fixes: 'Corrects the name.',
  severity: 'error',
  prepare(project) {
    const ids = new Set(idsOf(project, 'agents'));
    const meantBy = nearMatcher(ids);
    return (item) =>
      referencesOf(item)
        .filter(({ kind, id }) => kind === 'agents' && !ids.has(id) && !isBuiltInAgent(id))
        .map(({ id, at }) => ({ id, at, meant: meantBy(id) }))
        .map(({ id, at, meant }) => ({
          at,
          message: `There is no agent "${id}", so ${own(OUTCOMES, String(at[0]))}.${suggesting(meant)}`,
          fix: correction(item, at, meant),
        }));
  },
};
