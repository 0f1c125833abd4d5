import { Handle, type Node, type NodeProps, Position, useConnection } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { displayName } from '../../core/model/items';
import { isCapability, type ToolList } from '../../core/model/tools';
import type { Problem } from '../../core/problem';
import type { Fidelity } from '../../core/targets/types';
import { listWords } from '../../core/words';
import { graphOf, type Member } from '../../core/workflow/graph';
import { LEVEL_INFO } from '../fidelity/levels';
import { showToast } from '../state/overlays';
import { currentProject } from '../state/project';
import { Badge, ProblemBadge } from '../ui/badge';
import { RELOAD_TO_LOAD } from '../ui/load-failures';
import { worstLimit } from './tool-view';

type AgentData = {
  member: Member;
  problems: readonly Problem[] | undefined;
  /** The powerful tools that it lacks, and can have other agents use. */
  borrows: readonly string[];
  /** Present while the canvas is viewed as one tool. `limits` is absent if the tool does not get the agent. */
  inTool: { label: string; limits: [name: string, Fidelity][] | undefined } | undefined;
  isDimmed: boolean;
  isCurrent: boolean;
};
export type AgentNode = Node<AgentData, 'agent'>;

const ABSENCES = {
  unreadable: 'Its source does not parse yet.',
  'built-in': 'Built into the coding tool.',
  missing: 'No agent has this id.',
};

/** What can change things is shown first, in colour. */
export const POWERFUL = ['edit', 'shell'] as const;
const isPowerful = (tool: string): boolean => POWERFUL.some((each) => each === tool);
const MOST_CHIPS = 3;

export function ToolChips({ tools, most = Infinity }: { tools: ToolList; most?: number }): ReactNode {
  if (!tools) return <Badge tone="warning">all tools</Badge>;
  if (tools.length === 0) return <Badge>no tools</Badge>;
  const sorted = tools
    .filter((tool) => most === Infinity || isCapability(tool))
    .toSorted((a, b) => Number(isPowerful(b)) - Number(isPowerful(a)));
  const shown = sorted.slice(0, most);
  const rest = tools.filter((tool) => !shown.includes(tool));
  return (
    <>
      {shown.map((tool) => (
        <Badge key={tool} tone={isPowerful(tool) ? 'warning' : 'neutral'}>
          {tool}
        </Badge>
      ))}
      {rest.length > 0 && <Badge title={rest.join(', ')}>+{rest.length}</Badge>}
    </>
  );
}

function Limits({ label, limits }: NonNullable<AgentData['inTool']>): ReactNode {
  if (!limits) return <Badge>left out of {label}</Badge>;
  const [first, ...rest] = limits;
  if (!first) return <Badge>no limits</Badge>;
  const words = limits.map((limit) => limit.join(' ')).join(', ');
  return (
    <>
      <Badge tone={LEVEL_INFO[first[1]].tone} title={words}>
        {first.join(' ')}
      </Badge>
      {rest.length > 0 && (
        <Badge tone={LEVEL_INFO[worstLimit(rest) ?? 'native'].tone} title={words}>
          +{rest.length}
        </Badge>
      )}
    </>
  );
}

function createMissing(name: string): void {
  // It may be asked for again while the code downloads.
  const isMissing = (): boolean =>
    graphOf(currentProject()).members.some(({ id, status }) => id === name && status === 'missing');
  import('../edit/rename').then(
    (code) => isMissing() && code.createMissing(name),
    () => showToast({ message: RELOAD_TO_LOAD }),
  );
}

export const AgentNodeView = memo(function AgentNodeView({
  data: { member, problems, borrows, inTool, isDimmed, isCurrent },
}: NodeProps<AgentNode>): ReactNode {
  const isDropTarget = useConnection((connection) => connection.inProgress && connection.fromNode.id !== member.id);
  const agent = member.status === 'agent' ? member.agent : undefined;
  return (
    <div
      className="agent-node"
      data-status={inTool && !inTool.limits ? 'left-out' : member.status}
      data-limits={worstLimit(inTool?.limits)}
      data-dimmed={isDimmed}
      data-current={isCurrent}
    >
      <div className="row">
        <strong className="truncate" title={member.id}>
          {displayName(agent ?? member)}
        </strong>
        <ProblemBadge problems={problems} />
        {agent?.model && <span className="agent-model">{agent.model}</span>}
      </div>
      <p>{member.status === 'agent' ? member.agent.description || 'No description yet.' : ABSENCES[member.status]}</p>
      <div className="chips">
        {inTool ? (
          <Limits {...inTool} />
        ) : (
          agent && <ToolChips tools={agent.tools} most={MOST_CHIPS - borrows.length} />
        )}
        {!inTool && borrows.length > 0 && (
          <Badge tone="warning" title={`It can have other agents use ${listWords(borrows)}. See its reach.`}>
            ↳ {borrows.join(', ')}
          </Badge>
        )}
        {member.status === 'built-in' && <Badge>built in</Badge>}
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
