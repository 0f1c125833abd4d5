import { ownPlacement } from '../compile/place';
import type { FileData } from '../files';
import { type Item, overrideFor, type Skill } from '../model/items';
import { dirname, resolvePath, unsafePathReason, withFolders } from '../paths';
import { VARIANTS_FOLDER } from '../source/paths';
import type { Span } from '../syntax/data';
import { createCache, unique } from '../values';
import { MOST_PER_TEXT, proseIn, proseOf } from './prose';
import type { Surroundings } from './rule';

/** A path to a local file, as a text has it. */
export interface Link {
  path: string;
  span: Span;
  /** The bundled file that holds it. Absent: the item's own text. */
  inside?: string;
}

export interface SkillLink extends Link {
  /** Where it leads from the skill's folder. A bundled file may count from its own folder or from the skill's. */
  leadsTo: string[];
}

const LINK = /(\]\(<?)([^\s()<>]{1,512})>?(?: "[^"\n]{0,200}")?\)|^( {0,3}\[[^\]^\n]{1,100}\]: )(\S{1,512})$/gm;
const ADDRESS = /^(?!file:)[a-z][a-z\d+.-]+:|^\/\/|^www\.|^[\w-]+\.(com|org|net|io|dev)(\/|$)/i;
/** Texts for agents are full of templates, whose links are to be filled in. */
const STAND_IN = /[{}$*[\]`|…]|\.{3}|path\/to|(^|[/_-])(your|xxx+|nnn+|yyyy)/i;
const LOOKS_LIKE_PATH = /\/|\.[a-z]\w{0,7}$/i;
const ON_ONE_MACHINE = /^(file:|[a-z]:[\\/]|\/(Users|home)\/)/i;

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The Markdown links and images of a text that lead to local files. `prose` is as `proseIn` gives it. */
function linksIn(prose: string): Link[] {
  return [...prose.matchAll(LINK)].flatMap((match) => {
    const [before = '', written = ''] = match[1] === undefined ? match.slice(3) : match.slice(1);
    const [path = ''] = written.split(/[#?]/, 1);
    if (ADDRESS.test(path) || STAND_IN.test(path) || !LOOKS_LIKE_PATH.test(path)) return [];
    const start = match.index + before.length;
    return { path: decoded(path), span: { start, end: start + path.length } };
  });
}

export function linksOfBody(item: Item): Link[] {
  return item.body.includes('](') || item.body.includes(']: ') ? linksIn(proseOf(item)) : [];
}

/** Each `@path` of an item's text. Its span has the `@`, and its path does not. */
export function mentionsOf(item: Item): Link[] {
  if (!item.body.includes('@')) return [];
  const prose = proseOf(item);
  return [...prose.matchAll(/(?<=^|\s)@[\w.][\w./@-]{0,511}/g)].flatMap(({ index, 0: written }) => {
    const path = written.slice(1).replace(/\.{1,3}$/, '');
    const isCutShort = /[{$*<[]/.test(prose.charAt(index + written.length));
    return isCutShort || STAND_IN.test(path) ? [] : { path, span: { start: index, end: index + path.length + 1 } };
  });
}

/** Whether an `@path` is meant as a file, and not as a package, a person or an agent. */
export function namesFile({ path }: Link): boolean {
  return /^\.\.?\/|\.(mdc?|txt)$|^[^/]*\/.*\.(json|ya?ml|toml|[jt]sx?|py|sh)$|^package\.json$/.test(path);
}

export function isOnOneMachine({ path }: Link): boolean {
  return ON_ONE_MACHINE.test(path);
}

export function isAbsolute(link: Link): boolean {
  return /^[/~]/.test(link.path) || isOnOneMachine(link);
}

/** The folders that the item's text lies in. Those that it was imported from are the ones that it was written for. */
export function foldersOf(item: Item, { toolsOf }: Surroundings): string[] {
  const imported = toolsOf(item).filter(({ id }) => overrideFor(item, id).$imported);
  const placements = (imported.length > 0 ? imported : toolsOf(item)).flatMap((tool) => ownPlacement(item, tool) ?? []);
  const own = imported.length === 0 && item.kind === 'instructions' ? [item.folder ?? ''] : [];
  return unique([...own, ...placements.map(({ path }) => dirname(path))]);
}

/** Whether the repository has the path, from any of these folders. Undefined where that cannot be told. */
export function isInRepository(
  path: string,
  folders: readonly string[],
  { hasPath }: Surroundings,
): boolean | undefined {
  const within = folders.map((folder) => resolvePath(folder, path)).filter((each) => !/^\.\.(\/|$)/.test(each));
  const isKnowable = within.length > 0 && within.every((each) => unsafePathReason(each) === undefined);
  return hasPath && isKnowable && !path.startsWith('~') ? within.some(hasPath) : undefined;
}

const bundledLinks = createCache<FileData, Link[]>();
const skillLinks = createCache<Skill, SkillLink[]>();

/** The links in a template or an example belong to what is made from it. */
const isReference = (path: string): boolean => /\.md$/i.test(path) && !/^(assets\/|\.)|template|example/i.test(path);

export function linksOfSkill(skill: Skill): SkillLink[] {
  return skillLinks(skill, [], () => {
    const from = (inside: string | undefined, links: readonly Link[]): SkillLink[] =>
      links.map((link) => ({
        ...link,
        inside,
        leadsTo: unique([dirname(inside ?? ''), ''].map((folder) => resolvePath(folder, link.path))),
      }));
    const bundled = [...skill.files].flatMap(([inside, file]) => {
      const { content } = file;
      if (!isReference(inside) || typeof content !== 'string') return [];
      return from(
        inside,
        bundledLinks(file, [], () => linksIn(proseIn(content))),
      );
    });
    return [...from(undefined, linksOfBody(skill)), ...bundled];
  });
}

export function leavesSkill(link: SkillLink): boolean {
  return isAbsolute(link) || /^\.\.(\/|$)/.test(link.leadsTo[0] ?? '');
}

const bundledPaths = createCache<Skill, Set<string>>();

/** Every file and folder of a skill, with those that only one tool gets. */
export function pathsOfSkill(skill: Skill): ReadonlySet<string> {
  return bundledPaths(skill, [], () => {
    const files = [...skill.files.keys()].map((stored) =>
      stored.startsWith(`${VARIANTS_FOLDER}/`) ? stored.split('/').slice(2).join('/') : stored,
    );
    return withFolders(['SKILL.md', ...files]).add('');
  });
}

/** The first few of the links that are at fault. */
export function faulty<T extends Link>(links: readonly T[], isAtFault: (link: T) => boolean): T[] {
  const found: T[] = [];
  for (const link of links) {
    if (isAtFault(link) && found.push(link) === MOST_PER_TEXT) break;
  }
  return found;
}
