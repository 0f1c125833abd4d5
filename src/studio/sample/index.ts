import type { FileTree } from '../../core/files';
import { SOURCE_FOLDER } from '../../core/source/paths';

const texts = import.meta.glob<string>('./team/**/*', { query: '?raw', import: 'default', eager: true });

export const SAMPLE_SOURCE: FileTree = new Map(
  Object.entries(texts).map(([path, content]) => [path.replace('./team', SOURCE_FOLDER), { content }]),
);
