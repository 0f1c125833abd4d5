import type { FileTree } from '../../core/files';
import { FORMAT_VERSION } from '../../core/model/schema';
import { configOf, parseProject } from '../../core/source/parse';
import { CONFIG_PATH } from '../../core/source/paths';
import { applyPlainEdits } from '../../core/source/plain-edits';
import { printConfig } from '../../core/source/print';
import type { Lineage } from '../../repos/github/survey';
import type { FolderHandle } from '../../repos/picked';
import { SAMPLE_SOURCE } from '../sample';

/** The repository that a project came from or has a pull request in. It never holds a token. */
export interface GitHubLink extends Lineage {
  api: string;
  repo: string;
  base: string;
}

/** All that is stored. Everything on the screen derives from it. */
export interface Workspace {
  /** The same in every step of one project's history. */
  id: string;
  /** The `.troupe/` tree. */
  source: FileTree;
  /** The repository's files as last read or written. An export patches them. */
  base: FileTree;
  /** Settings files that an export made from nothing. The repository may have others of its own at these paths. */
  unseen?: readonly string[];
  /** It is the sample, and the user has not yet waved away the welcome. */
  welcome: boolean;
  github?: GitHubLink;
  /** The folder that it is saved in. */
  folder?: FolderHandle;
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function newWorkspace(source: FileTree, base: FileTree = new Map()): Workspace {
  return { id: randomId(), source, base, welcome: false };
}

export function sampleWorkspace(): Workspace {
  return { ...newWorkspace(SAMPLE_SOURCE), welcome: true };
}

export function isUntouchedSample({ source }: Pick<Workspace, 'source'>): boolean {
  return (
    source.size === SAMPLE_SOURCE.size &&
    [...SAMPLE_SOURCE].every(([path, { content }]) => source.get(path)?.content === content)
  );
}

const FEW_FILES = 100;

/** Whether it can be read and drawn in one go, without holding up input. */
export function isSmall({ source }: Workspace): boolean {
  return source.size <= FEW_FILES;
}

export function nameOf(source: FileTree, otherwise = 'Untitled'): string {
  return configOf(source)?.name || otherwise;
}

/** Throws while `troupe.yaml` does not parse. */
export function withName(source: FileTree, name: string): FileTree {
  return applyPlainEdits(source, [{ type: 'setConfig', values: { name } }]);
}

/** Leaves a source whose settings cannot be read as it is. */
export function withNameIfReadable(source: FileTree, name: string): FileTree {
  return parseProject(source).config && nameOf(source) !== name ? withName(source, name) : source;
}

/** A project of its own in the same repository or folder. It will open its own pull request. */
export function copyOf(workspace: Workspace, name: string): Workspace {
  const { github: link, source } = workspace;
  const github = link && { api: link.api, repo: link.repo, base: link.base, commit: link.commit };
  return { ...workspace, id: randomId(), source: withNameIfReadable(source, name), welcome: false, github };
}

export const DEFAULT_NAME = 'my-project';

export function emptySource(name = DEFAULT_NAME): FileTree {
  const targets = parseProject(SAMPLE_SOURCE).config?.targets ?? [];
  return new Map([[CONFIG_PATH, printConfig({ version: FORMAT_VERSION, name, targets })]]);
}

export function emptyWorkspace(): Workspace {
  return newWorkspace(emptySource());
}
