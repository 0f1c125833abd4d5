import { agentsMd } from './agents-md';
import { amp } from './amp';
import { antigravity } from './antigravity';
import { augment } from './augment';
import { claude } from './claude';
import { cline } from './cline';
import { codex } from './codex';
import { copilot } from './copilot';
import { cursor } from './cursor';
import { devin } from './devin';
import { factory } from './factory';
import { gemini } from './gemini';
import { goose } from './goose';
import { junie } from './junie';
import { kilo } from './kilo';
import { kiro } from './kiro';
import { opencode } from './opencode';
import { qwen } from './qwen';
import { roo } from './roo';
import type { Target } from './types';
import { warp } from './warp';
import { zed } from './zed';

export { isBuiltInAgent, TARGET_IDS, targetLabel } from './outline';

export const TARGETS: readonly Target[] = [
  claude,
  copilot,
  cursor,
  opencode,
  codex,
  gemini,
  factory,
  antigravity,
  agentsMd,
  devin,
  kiro,
  cline,
  roo,
  kilo,
  junie,
  amp,
  zed,
  qwen,
  goose,
  augment,
  warp,
];

export const MAIN_TARGETS: readonly Target[] = TARGETS.filter(({ isUnverified }) => !isUnverified);
export const UNVERIFIED_TARGETS: readonly Target[] = TARGETS.filter(({ isUnverified }) => isUnverified);

export function findTarget(id: string): Target | undefined {
  return TARGETS.find((target) => target.id === id);
}

/** In the order of `TARGETS`, so that results do not depend on how the ids were listed. */
export function targetsByIds(ids: readonly string[]): Target[] {
  return TARGETS.filter((target) => ids.includes(target.id));
}
