import type { FileTree } from '../files';
import { type Project, refOf } from '../model/items';
import type { Problem } from '../problem';
import { locate } from '../source/file';
import { itemPath } from '../source/paths';
import type { Rule } from './rule';
import { duplicateName } from './rules/duplicate-name';
import { invalidOverride } from './rules/invalid-override';
import { missingDescription } from './rules/missing-description';
import { missingGlobs } from './rules/missing-globs';
import { unknownAgent } from './rules/unknown-agent';
import { unknownSkill } from './rules/unknown-skill';
import { unknownTier } from './rules/unknown-tier';
import { unloadedPath } from './rules/unloaded-path';
import { unportablePath } from './rules/unportable-path';

const RULES: readonly Rule[] = [
  unknownAgent,
  unknownSkill,
  unknownTier,
  missingDescription,
  missingGlobs,
  duplicateName,
  invalidOverride,
  unloadedPath,
  unportablePath,
];

export function lint(project: Project, source: FileTree): Problem[] {
  const checks = RULES.map((rule) => ({ rule, check: rule.prepare(project) }));
  return project.items.flatMap((item) => {
    const path = itemPath(item);
    const file = source.get(path);
    if (!file) return [];
    return checks.flatMap(({ rule: { code, severity }, check }) =>
      check(item).map((report) => locate(path, file, { code, severity, ...report }, refOf(item))),
    );
  });
}
