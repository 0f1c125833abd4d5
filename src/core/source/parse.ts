import type { FileTree } from '../files';
import type { Project } from '../model/items';
import { type Layers, layersOf } from '../packs/layers';
import { inStoredFile, withBodyPath } from '../packs/origins';
import { parseFiles } from './parse-files';
import { CONFIG_PATH } from './paths';

/** Reads a `.troupe/` tree, with what it inherits. */
export function parseProject(source: FileTree): Project {
  return parseLayers(layersOf(source));
}

export function parseLayers(layers: Layers): Project {
  const project = parseFiles(layers.files);
  if (layers.packs.length === 0) return project;
  return {
    ...project,
    items: project.items.map((item) => withBodyPath(layers, item)),
    problems: [...layers.problems, ...project.problems.map((problem) => inStoredFile(layers, problem))],
  };
}

/** Reads `troupe.yaml` alone, without what a pack adds to it. */
export function configOf(source: FileTree): Project['config'] {
  const file = source.get(CONFIG_PATH);
  return parseFiles(new Map(file ? [[CONFIG_PATH, file]] : [])).config;
}
