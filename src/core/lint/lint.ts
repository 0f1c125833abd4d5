import { contextFor } from '../compile/context';
import type { Compiled, Part } from '../compile/types';
import { decodeText, type FileTree } from '../files';
import { type Item, isLeftOut, type Project, refOf } from '../model/items';
import { dirname } from '../paths';
import type { Problem } from '../problem';
import { pace } from '../progress';
import { locate, openSourceFile } from '../source/file';
import { locateIn } from '../source/item-text';
import { CONFIG_PATH, itemPath, skillFolder } from '../source/paths';
import { positionOf } from '../syntax/position';
import { targetsByIds } from '../targets';
import { createCache, memoize, NONE } from '../values';
import { activeRules, type LintSettings } from './levels';
import { RULE_CODES } from './registry';
import type { Report, Surroundings, World } from './rule';
import { type BuiltFile, inSourceTerms } from './source-terms';
import { trapsOf } from './traps';

export interface LintOptions extends Partial<World> {
  /** In place of those in `troupe.yaml`. */
  settings?: LintSettings;
}

const checked = createCache<Item, Problem[]>();

const foldersOf = memoize((outputs: Compiled['outputs']) => {
  const folders = new Set<string>();
  for (const path of outputs.keys()) {
    for (let at = dirname(path); at !== '' && !folders.has(at); at = dirname(at)) folders.add(at);
  }
  return folders;
});

export function worldOf({ today = new Date().toISOString().slice(0, 10), hasPath }: LintOptions): World {
  return { today, hasPath };
}

/** Runs the rules that are on over a project. `withLevels` gives the findings their severity. */
export function lint(project: Project, source: FileTree, compiled: Compiled, options: LintOptions): Problem[] {
  const { config } = project;
  const settings = options.settings ?? config?.lint;
  const rules = activeRules(settings);
  const world = worldOf(options);
  const enabled = targetsByIds(config?.targets ?? []);
  const toolsOf: Surroundings['toolsOf'] = (item) =>
    item.targets ? enabled.filter(({ id }) => !isLeftOut(item, id)) : enabled;
  const headerOf: Surroundings['headerOf'] = (item) =>
    openSourceFile(itemPath(item), source.get(itemPath(item)) ?? { content: '' }).parts.yaml;
  // A file or folder that the next build writes is as good as there.
  const isBuilt = (path: string): boolean => compiled.outputs.has(path) || foldersOf(compiled.outputs).has(path);
  const hasPath = world.hasPath && ((path: string) => isBuilt(path) || !!world.hasPath?.(path));
  const surroundings = { ...world, hasPath, config, codes: RULE_CODES, toolsOf, headerOf };
  const prepared = rules.flatMap((rule) => (rule.prepare ? { rule, check: rule.prepare(project, surroundings) } : []));

  const perItem = rules.filter((rule) => rule.check !== undefined || rule.checkFile !== undefined);
  const withoutTraps = perItem.filter((rule) => rule.check !== undefined || !rule.reportsTraps);

  const checkAlone = (item: Item, parts: readonly Part[]): Problem[] => {
    const files = parts
      .filter(({ isJoined }) => !isJoined)
      .map((part): BuiltFile => {
        const { target, format, path, doc, implied, inherited, added } = part;
        return {
          target,
          format,
          path,
          doc,
          implied,
          inherited,
          added,
          traps: undefined,
          item,
          context: contextFor(part, compiled.namesOf(target)),
        };
      });
    const problems: Problem[] = [];
    for (const rule of files.some((file) => trapsOf(file).length > 0) ? perItem : withoutTraps) {
      for (const report of rule.check?.(item, surroundings) ?? NONE) {
        problems.push(placeInSource(source, item, rule.code, report));
      }
      const start = problems.length;
      for (const file of rule.checkFile ? files : NONE) {
        for (const found of rule.checkFile?.(file, world) ?? NONE) {
          const { field, ...report } = inSourceTerms(file, found, compiled.namesOf(file.target));
          problems.push({ ...placeInSource(source, item, rule.code, report), ...(field && { field }) });
        }
      }
      if (problems.length > start + 1) problems.push(...withoutRepeats(problems.splice(start)));
    }
    return problems;
  };

  const ofItems: Problem[] = [];
  for (const [index, item] of project.items.entries()) {
    pace('Checking items', index, project.items.length);
    const parts = compiled.parts.get(refOf(item)) ?? NONE;
    const inputs = [source.get(itemPath(item)), parts, config, settings, world.today, world.hasPath];
    for (const problem of checked(item, inputs, () => checkAlone(item, parts))) ofItems.push(problem);
    for (const { rule, check } of prepared) {
      for (const report of check(item)) ofItems.push(placeInSource(source, item, rule.code, report));
    }
  }

  const file = source.get(CONFIG_PATH);
  if (!config || !file) return ofItems;
  const ofConfig = rules.flatMap((rule) =>
    (rule.checkConfig?.(config, surroundings) ?? []).map((report) =>
      locate(CONFIG_PATH, file, { ...report, code: rule.code, severity: 'warning' }),
    ),
  );
  return [...ofConfig, ...ofItems];
}

/** Several tools' files may have one fault. */
function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((each) => [`${each.line}:${each.column} ${each.message}`, each])).values()];
}

function placeInSource(source: FileTree, item: Item, code: string, { inside, ...report }: Report): Problem {
  if (inside === undefined) return locateIn(source, item, { ...report, code, severity: 'warning' });
  return placeInBundle(source, skillFolder(item.id), item, code, { ...report, inside });
}

/** A `span` in one of a skill's other files counts in its text as it is, line ends and all. */
export function placeInBundle(files: FileTree, folder: string, item: Item, code: string, report: Report): Problem {
  const { inside, span, message, fix } = report;
  const file = `${folder}/${inside}`;
  const position = span ? positionOf(decodeText(files.get(file) ?? { content: '' })?.text ?? '', span) : { line: 1 };
  return { code, severity: 'warning', file, ...position, message, item: refOf(item), field: 'files', fix };
}
