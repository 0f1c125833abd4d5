// What reading a source and drawing its team need to know of the targets, without their tables.
import outline from './outline.json' with { type: 'json' };
import type { Target } from './types';

export interface TargetOutline extends Pick<Target, 'id' | 'label' | 'isUnverified' | 'builtInAgents'> {
  /** The keys that it knows in a skill's header. */
  skillKeys: readonly string[];
}

/** Its test writes the file from `TARGETS`, and holds the two together. */
export const OUTLINES: readonly TargetOutline[] = outline;

export const TARGET_IDS: readonly string[] = OUTLINES.map(({ id }) => id);

export function targetLabel(id: string): string {
  return OUTLINES.find((target) => target.id === id)?.label ?? id;
}

export function isBuiltInAgent(name: string): boolean {
  return OUTLINES.some((target) => target.builtInAgents.includes(name));
}
