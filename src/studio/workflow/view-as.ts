import type { Build } from '../../core/build';
import { compile } from '../../core/compile/compile';
import type { Note } from '../../core/compile/types';
import { type Agent, isLeftOut, refOf } from '../../core/model/items';
import { findTarget, targetsByIds } from '../../core/targets';
import { teamOf } from '../../core/workflow/reach';
import { notesOnLink, type ToolView, worstOf } from './tool-view';

/** A tool that is off is shown as it would be if it were on. */
export function viewAs({ project, targets, compiled }: Build, id: string | undefined): ToolView | undefined {
  const target = id === undefined ? undefined : findTarget(id);
  if (!target) return undefined;
  const { notesOn } = targets.includes(target)
    ? compiled
    : compile(project, targetsByIds([...targets, target].map((each) => each.id)), compiled.options);
  const notesOf = (agent: Agent): Note[] => notesOn(refOf(agent)).filter((note) => note.target === target.id);
  const team = teamOf(project);
  return {
    target,
    notesOf,
    ofLink(link) {
      const owner = team.get(link.from);
      const exists = team.has(link.to) || target.builtInAgents.includes(link.to);
      return !owner || !exists || isLeftOut(owner, target.id) ? 'dropped' : worstOf(notesOnLink(notesOf(owner), link));
    },
    limitsOf(agent) {
      if (isLeftOut(agent, target.id)) return undefined;
      const own = notesOf(agent).filter(
        ({ field, fidelity }) => fidelity === 'widened' && (field !== 'subagents' || !agent.subagents?.length),
      );
      const fields = new Set([
        ...own.map(({ field }) => field),
        ...(agent.tools ? ['tools'] : []),
        ...(agent.invocation === 'both' ? [] : ['invocation']),
        ...(agent.subagents?.length === 0 ? ['subagents'] : []),
      ]);
      return [...fields].map((name) => [name, worstOf(notesOf(agent).filter(({ field }) => field === name))]);
    },
  };
}
