import type { FileData, FileTree } from '../files';
import { ENV_FILE } from '../import/scan';
import { slugify } from '../model/ids';
import { variableName } from '../model/variables';
import { joinPath, resolvePath } from '../paths';
import { SOURCE_FOLDER, skillFolder } from '../source/paths';
import { inside, isWithin, type Plugin } from './layout';
import { companyOf, ROOT_REFERENCE } from './own-files';
import { HELPERS_FOLDER, helpersOf, isSourceName } from './paths';

/** What follows from taking one item's texts out of its plugin. */
export interface Relocation {
  /** The scripts that it names, by their paths in the source. */
  files: Map<string, FileData>;
  warnings: string[];
  /** `projectDir` is how the text names the project's root. Absent: paths are relative. */
  rewrite(text: string, projectDir?: string): string;
}

const NO_SUCH_VARIABLE = 'which Claude Code sets only for a plugin';

/** `isOurs`: Troupe wrote the plugin, so its scripts go back to where they were. */
export function relocation(
  plugin: Plugin,
  tree: FileTree,
  paths: readonly string[],
  isOurs: boolean,
  skillId: (name: string) => string,
): Relocation {
  const files = new Map<string, FileData>();
  const warnings: string[] = [];
  const warn = (message: string): unknown => warnings.includes(message) || warnings.push(message);

  function placeOf(inPlugin: string): string {
    const [top, second = ''] = inPlugin.split('/');
    return isOurs && top === HELPERS_FOLDER && second !== '' && !isSourceName(second)
      ? joinPath(SOURCE_FOLDER, inside(inPlugin, HELPERS_FOLDER))
      : joinPath(helpersOf(slugify(plugin.name) || 'plugin'), inPlugin);
  }

  function bring(named: string): string {
    const path = resolvePath(plugin.root, named);
    const skill = plugin.skills.find((each) => isWithin(path, each.path));
    if (skill) return joinPath(skillFolder(skillId(skill.name)), inside(path, skill.path));
    const along = companyOf(named, plugin, paths);
    if (along.length === 0) {
      warn(`It names ${named} in the plugin, which was not found, so the path leads to where that would be.`);
      return path;
    }
    for (const other of along) {
      const file = tree.get(other);
      if (ENV_FILE.test(other)) warn(`${other} may hold secrets, so it is not copied.`);
      else if (file) files.set(placeOf(inside(other, plugin.root)), file);
    }
    if (String(tree.get(path)?.content).includes('CLAUDE_PLUGIN_'))
      warn(`${path} uses a CLAUDE_PLUGIN_ variable, ${NO_SUCH_VARIABLE}.`);
    return placeOf(inside(path, plugin.root));
  }

  const rewrite: Relocation['rewrite'] = (text, projectDir) => {
    if (text.includes('CLAUDE_PLUGIN_DATA')) warn(`It uses CLAUDE_PLUGIN_DATA, ${NO_SUCH_VARIABLE}.`);
    return text
      .replace(ROOT_REFERENCE, (_whole, quote: string | undefined, named: string | undefined) => {
        if (named === undefined) {
          warn("It names the plugin's whole folder, so it works only while the plugin stays where it is.");
          return joinPath(projectDir, plugin.root) || '.';
        }
        const path = bring(named);
        return projectDir ? `${projectDir}${quote}/${path}` : `.${quote}/${path}`.replace(/^\.\//, '');
      })
      .replace(/\$\{user_config\.([\w-]+)\}/g, (_whole, key: string) => {
        warn(
          `The plugin asks its user for "${key}". Here that is \${${variableName(key)}}, so set it in your environment.`,
        );
        return `\${${variableName(key)}}`;
      });
  };
  return { files, warnings, rewrite };
}
