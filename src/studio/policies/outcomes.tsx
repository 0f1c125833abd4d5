import type { ReactNode } from 'react';
import { nameIn } from '../../core/compile/context';
import { findItem } from '../../core/model/items';
import { allows } from '../../core/model/tools';
import { isStricter } from '../../core/policy/permission';
import { kindOf, type Outcome, outcomeIn, type Probe, verdictOn } from '../../core/policy/probe';
import type { Target } from '../../core/targets/types';
import { listWords } from '../../core/words';
import { useBuild } from '../state/use-build';
import { Badge, Notice } from '../ui/badge';
import { SaveExample } from './examples';
import { DecisionBadge, RuleLink } from './verdict';

function explanation({ decision, by, message, rule }: Outcome, intended: Outcome, { label }: Target): string {
  if (message) return message;
  if (by === 'native') {
    const does = { allow: 'let it run without asking', ask: 'ask a person', deny: 'refuse it' }[decision];
    return `${label}'s own permissions ${does}.`;
  }
  if (isStricter(intended.decision, decision)) return `Nothing in ${label} enforces the rule for this call.`;
  return `${rule ? 'The guard has no objection' : 'No rule stops it'}. The tool may still ask, as it usually would.`;
}

/** What the rules say of a call, and then what each tool does with it. */
export function Outcomes({ probe }: { probe: Probe }): ReactNode {
  const { project, targets, compiled } = useBuild();
  const intended = verdictOn(probe, compiled.governance.policy);
  const agent = probe.agent === undefined ? undefined : findItem(project, { kind: 'agents', id: probe.agent });
  const needed = probe.mcp === undefined ? kindOf(probe) : `mcp:${probe.mcp}`;
  const rows = targets.map((target) => {
    const outcome = outcomeIn(probe, target, agent && nameIn(target, agent), compiled.governance);
    return { target, outcome };
  });
  const stricter = rows
    .filter(({ outcome }) => outcome.rule?.id !== intended.rule?.id && isStricter(outcome.decision, intended.decision))
    .map(({ target }) => target.label);
  return (
    <>
      <div className="row verdict">
        <output className="grow" aria-label="Verdict">
          {intended.rule || intended.message ? <DecisionBadge decision={intended.decision} /> : 'No rule matches.'}{' '}
          {intended.message}
          {intended.rule && (
            <>
              by <RuleLink id={intended.rule.id} />
              {intended.subject && intended.subject.action !== 'prompt' && (
                <>
                  , for <code>{intended.subject.text || '.'}</code>
                </>
              )}
            </>
          )}
        </output>
        <SaveExample example={{ ...probe, expect: intended.decision }} />
      </div>
      {stricter.length > 0 && <Notice tone="warning">A stricter rule decides in {listWords(stricter)}.</Notice>}
      {agent?.kind === 'agents' && !allows(agent.tools, needed) && needed !== 'prompt' && (
        <Notice tone="info">
          “{needed}” is not among the tools of {agent.id}. A tool that keeps to that list does not offer the call at
          all; the table shows what else would stop it.
        </Notice>
      )}
      <table className="outcomes" aria-label="In each tool">
        <thead>
          <tr>
            <th>Tool</th>
            <th>Verdict</th>
            <th>Decided by</th>
            <th>What happens</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ target, outcome }, index) => {
            // A refusal that is spelled out once lets the tools that differ stand out.
            const same = outcome.message && rows.slice(0, index).find((row) => row.outcome.message === outcome.message);
            const isLooser = isStricter(intended.decision, outcome.decision);
            const rule = outcome.rule ?? (isLooser ? intended.rule : undefined);
            return (
              <tr key={target.id}>
                <th scope="row">{target.label}</th>
                <td>
                  {isLooser && outcome.decision === 'allow' ? (
                    <Badge tone="danger">not enforced</Badge>
                  ) : (
                    <DecisionBadge decision={outcome.decision} />
                  )}
                </td>
                <td>
                  {rule && <RuleLink id={rule.id} />} {outcome.by && <Badge>{outcome.by}</Badge>}
                </td>
                <td className="muted">
                  {same ? `As in ${same.target.label}.` : explanation(outcome, intended, target)}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}
