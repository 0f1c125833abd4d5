import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { findItem } from '../../core/model/items';
import type { Decision } from '../../core/model/list-schemas';
import { SELF_PROTECTION } from '../../core/policy/guard-rules';
import { linkTo } from '../state/location';
import { useBuild } from '../state/use-build';
import { Badge, type Tone } from '../ui/badge';

const TONES: Record<Decision, Tone> = { allow: 'success', ask: 'warning', deny: 'danger' };

export function DecisionBadge({ decision }: { decision: Decision }): ReactNode {
  return <Badge tone={TONES[decision]}>{decision}</Badge>;
}

/** What decided: a rule, an ignore list, an agent's list of tools, or the guard's care for itself. `absent` follows one that is gone. */
export function RuleLink({ id, absent }: { id: string; absent?: ReactNode }): ReactNode {
  const { project } = useBuild();
  if (id === SELF_PROTECTION.id) return <span>the guard's own protection</span>;
  const agent = /^agents\/(.+)/.exec(id)?.[1];
  const kinds = agent === undefined ? (['policies', 'ignore'] as const) : (['agents'] as const);
  const item = kinds.map((kind) => findItem(project, { kind, id: agent ?? id })).find(Boolean);
  const text = agent === undefined ? id : `the tools of ${agent}`;
  if (!item)
    return (
      <span>
        {text} {absent}
      </span>
    );
  return (
    <Link className="link" {...linkTo({ screen: item.kind === 'policies' ? 'policies' : 'edit', item })}>
      {text}
    </Link>
  );
}
