import type { Note } from '../../core/compile/types';
import type { Agent } from '../../core/model/items';
import type { Fidelity, Target } from '../../core/targets/types';
import type { Link } from '../../core/workflow/graph';

export const FIDELITIES: readonly Fidelity[] = ['widened', 'dropped', 'emulated', 'native'];

/** The team as one tool gets it. */
export interface ToolView {
  target: Target;
  ofLink(link: Link): Fidelity;
  /** Each limit that the agent has, and what the tool makes of it. Nothing, for an agent that it does not get. */
  limitsOf(agent: Agent): [name: string, Fidelity][] | undefined;
  notesOf(agent: Agent): readonly Note[];
}

const worstAmong = (all: readonly Fidelity[]): Fidelity | undefined => FIDELITIES.find((each) => all.includes(each));
export const worstOf = (notes: readonly Note[]): Fidelity =>
  worstAmong(notes.map(({ fidelity }) => fidelity)) ?? 'native';

export function worstLimit(limits: readonly [name: string, Fidelity][] = []): Fidelity | undefined {
  return worstAmong(limits.map(([, fidelity]) => fidelity));
}

export function notesOnLink(notes: readonly Note[], { type, to }: Link): Note[] {
  return notes.filter(({ field, about = to }) => field === `${type}s` && about === to);
}
