import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';

/** Gives `id` as the text of a CommonJS script that holds `entry` and all that it imports. */
function scriptAsText(id: string, entry: string): Plugin {
  return {
    name: id,
    resolveId: (wanted) => (wanted === id ? `\0${id}` : undefined),
    async load(wanted) {
      if (wanted !== `\0${id}`) return undefined;
      const bundle = await rolldown({
        input: fileURLToPath(new URL(entry, import.meta.url)),
        cwd: import.meta.dirname,
        platform: 'node',
        treeshake: { moduleSideEffects: false },
        transform: { target: 'node18' },
      });
      const { output } = await bundle.generate({ format: 'cjs', strict: false });
      for (const file of await bundle.watchFiles) this.addWatchFile(file);
      await bundle.close();
      const code = output[0].code.replace(/^\/\/ src\/.*\/(.+)\.ts$/gm, '\n// ---- $1 ----\n');
      return `export default ${JSON.stringify(code)};`;
    },
  };
}

/** For the compiler. Users read that script, so it keeps its names and comments. */
export const guardAsText: Plugin = scriptAsText('virtual:guard', 'src/guard/main.ts');

/** For the command line, whose bundle and tests can then start the thread alike. */
export const stagerAsText: Plugin = scriptAsText('virtual:stager', 'src/repos/disk-stager.worker.ts');
