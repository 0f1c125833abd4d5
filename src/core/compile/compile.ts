import { freeId } from '../model/ids';
import { type Item, KIND_NOUNS, type Kind, type Project, refOf } from '../model/items';
import { referencesOf } from '../model/references';
import { withOutputNotes } from '../output/notes';
import { shapeTargets } from '../output/shape';
import { styleOutputs } from '../output/style';
import type { OutputOptions } from '../output/types';
import { pace } from '../progress';
import { TARGET_IDS } from '../targets';
import type { Target } from '../targets/types';
import { collect, createCache, groupBy, NONE, once } from '../values';
import { accountOfPolicy, accountsOfItems } from './account';
import { arrange } from './arrange';
import { compose } from './compose';
import { namesByTarget } from './context';
import { withoutTwins } from './entries';
import { govern } from './governance';
import { type CompiledItem, compileItem } from './item';
import { sizeProblems } from './loading';
import { isPolicy } from './permissions';
import { asTail, inConfig, projectExamples } from './project-examples';
import { asLead, statedRules } from './stated-rules';
import { tailor } from './tailor';
import type { Compiled } from './types';

const latest = {};
const texts = createCache<object, string>();
const compiledItems = createCache<Item, CompiledItem>();

/** The same long text again as the very same string, which takes no time to compare. */
const interned = (text: string): string => texts(latest, [text], () => text);

/** Compiles for all targets together. An item is compiled again only when it, or a name it prints, has changed. */
export function compile(project: Project, enabled: readonly Target[], options: OutputOptions = {}): Compiled {
  const targets = tailor(shapeTargets(enabled, project.items, options), project.items);
  const governed = govern(project, targets);
  const stated = statedRules(project, targets);
  const examples = projectExamples(project);
  const namesOf = namesByTarget(project);
  const results = compileItems(project, targets, namesOf, [stated ?? [], examples ?? []].flat()).map((result) => {
    if (result.item === stated) return asLead(result);
    return result.item === examples ? asTail(result) : result;
  });

  const sharedParts = collect(results, ({ parts }) =>
    parts.filter(({ format, isJoined }) => format.shared && !isJoined),
  );
  const shared = [...groupBy(sharedParts, ({ path }) => path).values()].flatMap((parts) =>
    parts[0] ? compose(parts[0], parts, options.order) : [],
  );
  const writers = writersOf(results, options);
  const all = withoutTwins(collect(results, (result) => result.outputs).concat(governed.outputs, shared));
  const arranged = arrange(styleOutputs(all, writers, options), targets);
  const { outputs, units } = arranged;

  const parts = new Map(results.map((result) => [result.ref, result.parts]));

  const tell = once((): Pick<Compiled, 'notes' | 'problems' | 'sources' | 'doubles'> => {
    const ofItems = accountsOfItems(results, governed, arranged);
    const lead = ofItems.find(({ ref }) => stated && ref === refOf(stated));
    const accounts = [
      ...ofItems
        .filter((account) => account !== lead)
        .map((account) => (examples && account.ref === refOf(examples) ? inConfig(account) : account)),
      ...project.items.filter(isPolicy).map((item) => accountOfPolicy(item, governed, targets, lead?.sources)),
    ];
    const sources = new Map(accounts.map((account) => [account.ref, account.sources]));
    const notes = collect(accounts, (account) => account.notes);
    const items = examples ? [...project.items, examples] : project.items;
    return {
      notes: withOutputNotes(notes, items, { options, targets, outputs, sources, parts, writers }),
      problems: [
        ...arranged.problems,
        ...sizeProblems(targets, outputs.values()),
        ...collect(accounts, (account) => account.problems),
      ],
      sources,
      doubles: [...collect(accounts, (account) => account.doubles), ...(lead?.doubles ?? [])],
    };
  });

  const notesByItem = once(() => groupBy(tell().notes, ({ item }) => item));

  return {
    options,
    targets,
    outputs,
    units,
    parts,
    namesOf,
    governance: governed.governance,
    hasCollisions: arranged.problems.length > 0,
    // What there is to say of the files is worked out when it is first read. A build is writing them by then.
    get notes() {
      return tell().notes;
    },
    notesOn: (ref) => notesByItem().get(ref) ?? NONE,
    get problems() {
      return tell().problems;
    },
    get sources() {
      return tell().sources;
    },
    get doubles() {
      return tell().doubles;
    },
  };
}

/** By path, the tools whose own file it is. Only an option for a target asks. */
function writersOf(results: readonly CompiledItem[], { targets = {} }: OutputOptions): Map<string, string[]> {
  const parts = Object.keys(targets).length > 0 ? results.flatMap((result) => result.parts) : [];
  const byPath = [...groupBy(parts, ({ path }) => path)];
  return new Map(
    byPath.map(([path, all]) => [path, TARGET_IDS.filter((id) => all.some(({ target }) => target.id === id))]),
  );
}

function compileItems(
  project: Project,
  targets: readonly Target[],
  namesOf: Compiled['namesOf'],
  generated: readonly Item[],
): CompiledItem[] {
  const rivals = [...project.items, ...project.unreadable].filter(
    ({ kind }) => kind === 'skills' || kind === 'commands',
  );
  const refs = new Set(rivals.map(refOf));
  const models = JSON.stringify(project.config?.models);
  const rules = interned(JSON.stringify(targets.map((target) => namesOf(target).permissions)));
  const names = targets.map((target) => namesOf(target).byId);
  const ofOthers: readonly unknown[] = [...targets, models];
  const ofAgents = [...ofOthers, rules];

  return [...project.items, ...generated]
    .filter((item) => !isPolicy(item))
    .map((item, index, all) => {
      pace('Compiling items', index, all.length);
      const standInId = standInIdFor(item, refs);
      const own: unknown[] = standInId === item.id ? [] : [standInId];
      for (const { id } of referencesOf(item)) for (const byId of names) own.push(byId.get(id));
      const common = item.kind === 'agents' ? ofAgents : ofOthers;
      const inputs = own.length > 0 ? common.concat(own) : common;
      return compiledItems(item, inputs, () => compileItem(item, { targets, namesOf, standInId }));
    });
}

/** The kinds that have first claim on a skill's folder. */
const RIVALS: Partial<Record<Kind, Kind[]>> = { commands: ['skills'], instructions: ['skills', 'commands'] };

function standInIdFor(item: Item, refs: ReadonlySet<string>): string {
  const rivals = RIVALS[item.kind];
  if (!rivals) return item.id;
  const isTaken = (id: string): boolean => rivals.some((kind) => refs.has(`${kind}/${id}`));
  return isTaken(item.id) ? freeId(`${item.id}-${KIND_NOUNS[item.kind]}`, isTaken) : item.id;
}
