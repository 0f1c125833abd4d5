import { agentsMd } from './agents-md';
import { claude } from './claude';
import { copilot } from './copilot';
import type { Target } from './types';

export const TARGETS: readonly Target[] = [claude, copilot, agentsMd];
export const TARGET_IDS: readonly string[] = TARGETS.map((target) => target.id);

export function findTarget(id: string): Target | undefined {
  return TARGETS.find((target) => target.id === id);
}

/** In the order of `TARGETS`, so that results do not depend on how the ids were listed. */
export function targetsByIds(ids: readonly string[]): Target[] {
  return TARGETS.filter((target) => ids.includes(target.id));
}

export function targetLabel(id: string): string {
  return findTarget(id)?.label ?? id;
}

export function isBuiltInAgent(name: string): boolean {
  return TARGETS.some((target) => target.builtInAgents.includes(name));
}
