import { cutOf } from '../../compile/loading';
import type { Snapshot } from '../../files';
import { type ImportResult, importFiles, type Survey, surveyFiles } from '../../import/import';
import { type Item, refOf } from '../../model/items';
import type { Problem } from '../../problem';
import type { Exploded } from '../../settings/explode';
import { toolFilesIn } from '../../source/paths';
import { splitFrontmatter } from '../../syntax/frontmatter';
import { alwaysReads, fileOf } from '../../targets/layout';
import { unique } from '../../values';
import { listWords } from '../../words';
import { suppressionsIn } from '../comments';
import { activeRules, withLevels } from '../levels';
import { type LintOptions, worldOf } from '../lint';
import { RULE_CODES } from '../registry';
import type { Report, Rule, Surroundings, World } from '../rule';
import { saySameThing } from './doubles';
import { asItsFileSays, findingsInFile, inNativeTerms } from './findings';
import { textAt } from './places';

export interface NativeLint {
  problems: Problem[];
  /** How many of the tools' files were looked at. */
  files: number;
}

/** Lints a repository that has no `.troupe/`, by importing it in memory. Findings and fixes are in its own files. */
export function lintNative(snapshot: Snapshot, options: LintOptions = {}): NativeLint {
  const imported = importFiles(snapshot);
  const { repo, copies, skipped } = imported;
  const { project, targets: tools } = imported.analysis;
  const rules = activeRules(options.settings);
  const world = worldOf(options);

  const own = copies.map((copy) => ({ ...copy, item: asItsFileSays(copy) }));
  const readers = new Map(
    own.map(({ item, native: { target, path } }) => [
      item,
      [target, ...tools.filter(({ id }) => id !== target.id).filter((tool) => alwaysReads(tool, path, item))],
    ]),
  );
  const paths = new Map(own.map(({ item, native }) => [item, native.path]));
  const surroundings: Surroundings = {
    ...world,
    config: project.config,
    codes: RULE_CODES,
    toolsOf: (item) => readers.get(item) ?? tools,
    headerOf: (item) => splitFrontmatter(textAt(repo, paths.get(item) ?? '')).yaml,
  };
  const checks = rules.map((rule) => {
    const prepared = rule.prepare?.(project, surroundings);
    const check = (item: Item): Report[] => [...(rule.check?.(item, surroundings) ?? []), ...(prepared?.(item) ?? [])];
    return { code: rule.code, check };
  });

  const problems = [
    ...own.flatMap((copy) => [
      ...findingsInFile(repo, copy, rules, world),
      ...checks.flatMap(({ code, check }) => check(copy.item).map((report) => inNativeTerms(repo, copy, code, report))),
    ]),
    ...inRepository({ repo, natives: copies.map(({ native }) => native), skipped, tools }, rules, world),
    ...cutsAndDoubles(imported),
  ];
  return {
    problems: sifted(repo, problems, options),
    files: unique([...imported.read, ...skipped.filter(({ unreadable }) => unreadable)].map(({ path }) => path)).length,
  };
}

/** Finds what is wrong with a project's tool files, and is in no source: a file's name or spelling, a stray setting. */
export function lintBesideSource(snapshot: Snapshot, options: LintOptions): Problem[] {
  const survey = surveyFiles({ ...snapshot, files: toolFilesIn(snapshot.files) });
  return sifted(survey.repo, inRepository(survey, activeRules(options.settings), worldOf(options)), options);
}

function inRepository({ repo, ...found }: Survey, rules: readonly Rule[], world: World): Problem[] {
  const repository = { ...repo, ...found, codes: RULE_CODES };
  return rules.flatMap((rule) =>
    (rule.checkRepository?.(repository, world) ?? []).map(
      (report): Problem => ({ ...report, code: rule.code, severity: 'warning' }),
    ),
  );
}

function sifted(repo: Exploded, problems: readonly Problem[], { settings }: LintOptions): Problem[] {
  const isSuppressed = ({ file, code }: Problem): boolean =>
    suppressionsIn(textAt(repo, file)).some((comment) => comment.code === code && comment.reason !== '');
  return withLevels(problems, settings).filter((problem) => !isSuppressed(problem));
}

/** Of what compiling finds, that which holds for the files as they are. */
function cutsAndDoubles({ copies, repo, analysis: { targets, compiled } }: ImportResult): Problem[] {
  const cuts = copies.flatMap(({ native: { target, path, file }, item }) =>
    targets
      .filter((tool) => tool.id === target.id || alwaysReads(tool, path, item))
      .flatMap((tool) => cutOf(tool, path, file) ?? [])
      .slice(0, 1)
      .map(({ line, message }) => ({ code: 'too-long', file: fileOf(path), line, message, item: refOf(item) })),
  );
  const gathering = new Set(copies.filter(({ native }) => native.format.shared).map(({ native }) => native.path));
  const doubles = compiled.doubles.flatMap(({ target, paths }) => {
    const [file = '', ...others] = paths;
    const tool = targets.find(({ id }) => id === target);
    if (!tool || others.length === 0 || !paths.every((path) => repo.files.has(path))) return [];
    if (gathering.has(file) && !others.some((other) => saySameThing(repo, tool, file, other))) return [];
    return { code: 'loaded-twice', file, line: 1, message: `${tool.label} also loads this from ${listWords(others)}.` };
  });
  return [...cuts, ...doubles].map((problem) => ({ ...problem, severity: 'warning' }));
}
