import type { Instruction } from '../../model/items';
import { dirname, joinPath } from '../../paths';
import { plainMarkdown } from '../../syntax/document';
import type { Format } from '../types';

/** The files an instruction covers, as globs from the project's root. Nothing, if it is not limited to files. */
export function scopeOf({ activation, globs, folder }: Instruction): string[] | undefined {
  if (activation === 'globs') return (globs ?? []).map((glob) => joinPath(folder, glob.trim()));
  return activation === 'always' && folder ? [`${folder}/**`] : undefined;
}

/** A glob instruction with no globs applies to nothing, and would load always if it were written as a rule. */
export function loadsByItself({ activation, globs }: Instruction): boolean {
  return activation === 'always' || (activation === 'globs' && (globs ?? []).length > 0);
}

export function readScope(globs: string[]): Pick<Instruction, 'activation' | 'globs' | 'folder'> {
  const everything = globs.length === 0 || globs.some((glob) => glob === '**' || glob === '**/*');
  return everything
    ? { activation: 'always', globs: undefined, folder: undefined }
    : { activation: 'globs', globs, folder: undefined };
}

/** Folders that start with a dot belong to tools, and hold no nested instructions. */
export function nestedPattern(fileName: string): RegExp {
  return new RegExp(`^(?:(?<folder>[^./][^/]*(?:/[^./][^/]*)*)/)?${fileName}$`);
}

/** A plain Markdown file that gathers the always-on instructions of the root. */
export function rootFile(path: string): Format<Instruction> {
  const fits = ({ activation, folder }: Instruction): boolean => activation === 'always' && !folder;
  return {
    kind: 'instructions',
    pattern: new RegExp(`^${path.replaceAll('.', '\\.')}$`),
    path: (instruction) => (fits(instruction) ? path : undefined),
    holds: fits,
    syntax: plainMarkdown,
    fields: [],
    shared: {},
  };
}

/** As `rootFile`, for a file that any folder may have. */
export function folderFile(name: string, namePattern = name.replaceAll('.', '\\.')): Format<Instruction> {
  const pattern = nestedPattern(namePattern);
  return {
    ...rootFile(name),
    pattern,
    path({ activation, folder }) {
      const path = joinPath(folder, name);
      return activation === 'always' && pattern.test(path) ? path : undefined;
    },
    holds: ({ activation, folder }, path) => activation === 'always' && dirname(path) === (folder ?? ''),
  };
}
