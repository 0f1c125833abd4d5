import { Handle, type Node, type NodeProps, Position, useConnection } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { type Agent, displayName } from '../../core/model/items';
import { isCapability } from '../../core/model/tools';
import type { Problem } from '../../core/problem';
import type { Member } from '../../core/workflow/graph';
import { createMissing } from '../edit/actions';
import { Badge, ProblemBadge } from '../ui/badge';

export type AgentNode = Node<{ member: Member; problems: readonly Problem[] | undefined }, 'agent'>;

const ABSENCES = {
  unreadable: 'Its source does not parse yet.',
  'built-in': 'Built into the coding tool.',
  missing: 'No agent has this id.',
};

/** What can change things is shown first, in colour. */
const POWERFUL = ['edit', 'shell'];
const MOST_CHIPS = 3;

function ToolChips({ tools }: Pick<Agent, 'tools'>): ReactNode {
  if (!tools) return <Badge tone="warning">all tools</Badge>;
  if (tools.length === 0) return <Badge>no tools</Badge>;
  const sorted = tools
    .filter(isCapability)
    .toSorted((a, b) => Number(POWERFUL.includes(b)) - Number(POWERFUL.includes(a)));
  const shown: string[] = sorted.slice(0, MOST_CHIPS);
  const rest = tools.filter((tool) => !shown.includes(tool));
  return (
    <>
      {shown.map((tool) => (
        <Badge key={tool} tone={POWERFUL.includes(tool) ? 'warning' : 'neutral'}>
          {tool}
        </Badge>
      ))}
      {rest.length > 0 && <Badge title={rest.join(', ')}>+{rest.length}</Badge>}
    </>
  );
}

export const AgentNodeView = memo(function AgentNodeView({
  data: { member, problems },
}: NodeProps<AgentNode>): ReactNode {
  const isDropTarget = useConnection((connection) => connection.inProgress && connection.fromNode.id !== member.id);
  const agent = member.status === 'agent' ? member.agent : undefined;
  return (
    <div className="agent-node" data-status={member.status}>
      <div className="row">
        <strong className="truncate" title={member.id}>
          {displayName(agent ?? member)}
        </strong>
        <ProblemBadge problems={problems} />
        {agent?.model && <span className="agent-model">{agent.model}</span>}
      </div>
      <p>{member.status === 'agent' ? member.agent.description : ABSENCES[member.status]}</p>
      <div className="chips">
        {agent && <ToolChips tools={agent.tools} />}
        {member.status === 'missing' && (
          <button type="button" className="link small nodrag" onClick={() => createMissing(member.id)}>
            Create it
          </button>
        )}
      </div>
      <Handle
        type="target"
        position={Position.Left}
        className="drop-target"
        data-active={isDropTarget}
        isConnectableStart={false}
      />
      {agent && (
        <>
          <Handle type="source" id="handoff" position={Position.Right} className="port" data-hint="Drag to hand off" />
          <Handle
            type="source"
            id="subagent"
            position={Position.Bottom}
            className="port"
            data-hint="Drag to add a subagent"
          />
        </>
      )}
    </div>
  );
});
