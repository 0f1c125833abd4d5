import { contextFor } from '../compile/context';
import type { Compiled, Part } from '../compile/types';
import { decodeText, type FileTree } from '../files';
import { type Item, isLeftOut, type Project, refOf } from '../model/items';
import { withFolders } from '../paths';
import type { Problem } from '../problem';
import { pace } from '../progress';
import { locate, openSourceFile } from '../source/file';
import { locateIn } from '../source/item-text';
import { CONFIG_PATH, itemPath, skillFolder } from '../source/paths';
import { positionOf } from '../syntax/position';
import { targetsByIds } from '../targets';
import { append, createCache, memoize, NONE } from '../values';
import { activeRules, type LintSettings } from './levels';
import { RULE_CODES } from './registry';
import type { FileReport, Report, Surroundings, World } from './rule';
import { type BuiltFile, inSourceTerms } from './source-terms';
import { trapsOf } from './traps';

export interface LintOptions extends Partial<World> {
  /** In place of those in `troupe.yaml`. */
  settings?: LintSettings;
}

const checked = createCache<Item, Problem[]>();

const builtPaths = memoize((outputs: Compiled['outputs']) => withFolders(outputs.keys()));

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
  const isBuilt = (path: string): boolean => builtPaths(compiled.outputs).has(path);
  const hasPath = world.hasPath && ((path: string) => isBuilt(path) || !!world.hasPath?.(path));
  const surroundings = { ...world, hasPath, config, codes: RULE_CODES, toolsOf, headerOf };
  const prepared = rules.flatMap((rule) => (rule.prepare ? { rule, check: rule.prepare(project, surroundings) } : []));

  // Objects of one shape are read much faster than the rules, each of which has its own.
  const perItem = rules
    .map(({ code, check, checkFile, reportsTraps }) => ({ code, check, checkFile, reportsTraps }))
    .filter(({ check, checkFile }) => check ?? checkFile);
  const withoutTraps = perItem.filter(({ check, reportsTraps }) => check ?? !reportsTraps);

  const placeInFile = (file: BuiltFile, code: string, found: FileReport): Problem => {
    const { field, ...report } = inSourceTerms(file, found, compiled.namesOf(file.target));
    return { ...placeInSource(source, file.item, code, report), ...(field && { field }) };
  };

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
    const hasTraps = files.some((file) => trapsOf(file).length > 0);
    for (const { code, check, checkFile } of hasTraps ? perItem : withoutTraps) {
      const reports = check?.(item, surroundings);
      if (reports?.length)
        append(
          problems,
          reports.map((report) => placeInSource(source, item, code, report)),
        );
      if (!checkFile) continue;
      const start = problems.length;
      for (const file of files) {
        const found = checkFile(file, world);
        if (found.length > 0)
          append(
            problems,
            found.map((report) => placeInFile(file, code, report)),
          );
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
    append(
      ofItems,
      checked(item, inputs, () => checkAlone(item, parts)),
    );
    for (const { rule, check } of prepared) {
      const reports = check(item);
      if (reports.length > 0)
        append(
          ofItems,
          reports.map((report) => placeInSource(source, item, rule.code, report)),
        );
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
