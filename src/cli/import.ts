import { basename, resolve } from 'node:path';
import type { Snapshot } from '../core/files';
import type { ImportResult } from '../core/import/import';
import { isConverterPath } from '../core/import/select';
import { describeFiles, describeItems, describeSpread } from '../core/import/summary';
import { CONVERTERS } from '../core/moving/converters';
import { importerFor } from '../core/moving/importer';
import { describeTakeover } from '../core/moving/summary';
import type { Problem } from '../core/problem';
import { CONFIG_PATH, LOCK_PATH, sourceIn } from '../core/source/paths';
import { requireWholeSource } from '../core/source/whole';
import { targetLabel } from '../core/targets';
import { count, listWords } from '../core/words';
import { listFolder } from '../repos/disk';
import { clearUp, type Write, writeToDisk } from '../repos/disk-write';
import { readProject } from '../repos/repo';
import { type Command, projectFolder, targetList } from './command';
import { readLock } from './interruption';

export const importCommand: Command = {
  name: 'import',
  summary: "Read the tools' files into .troupe/, and enable those tools",
  options: {
    from: {
      value: 'a,b',
      help: 'Read only these tools, or the sources of promptscript or rulesync (default: all that it finds)',
    },
  },
  async run(invocation) {
    const dir = projectFolder(invocation);
    const from = targetList(
      invocation,
      'from',
      CONVERTERS.map(({ id }) => id),
    );
    // What a build wrote before it was cut short is no edit by hand.
    const { interruption } = await readLock(dir);
    if (interruption) clearUp(dir, interruption);
    const snapshot = await readProject((reach) => listFolder(dir, '', reach), process.env);
    requireWholeSource(snapshot);
    const result = (await importerFor(snapshot, from))(snapshot, {
      from,
      name: basename(resolve(dir)),
      env: process.env,
    });
    const skipped = result.skipped.map(({ path, line = 1, reason, unreadable }): Problem => {
      return { code: 'skipped', severity: unreadable ? 'warning' : 'info', file: path, line, message: reason };
    });
    const found = [...skipped, ...result.repaired, ...result.problems];
    const isSourceBroken = result.problems.some(({ severity, file }) => severity === 'error' && isConverterPath(file));

    if (result.read.length === 0 && !snapshot.files.has(CONFIG_PATH)) {
      const tools = from ? listWords(from.map(labelOf), 'or') : 'any coding tool';
      const nothing: Problem = {
        code: 'nothing-to-import',
        severity: 'warning',
        file: '.',
        line: 1,
        message: `There are no ${skipped.length > 0 ? 'other ' : ''}files for ${tools} here.`,
      };
      return { problems: [...found, nothing], exitCode: isSourceBroken ? 1 : 0, summary: 'Nothing was imported.' };
    }

    // The lock goes last, so that an interrupted import claims no file that the source does not hold.
    const writes = [...result.source]
      .filter(([path, file]) => snapshot.files.get(path) !== file)
      .toSorted(([a], [b]) => Number(a === LOCK_PATH) - Number(b === LOCK_PATH));
    const removed = [...sourceIn(snapshot.files).keys()].filter((path) => !result.source.has(path));
    writeToDisk(dir, [...removed.map((path): Write => [path, undefined]), ...writes]);
    const { compiled, problems, project } = result.analysis;
    // A trap is found in the tool's file and again in the source.
    const told = new Set(found.map(gistOf));
    const conflicts = result.problems.filter(({ code }) => code === 'conflict');
    return {
      changes: [
        ...writes.map(([path]) => ({
          path,
          action: snapshot.files.has(path) ? ('update' as const) : ('create' as const),
        })),
        ...removed.map((path) => ({ path, action: 'delete' as const })),
        ...conflicts.map(({ file }) => ({ path: file, action: 'conflict' as const })),
      ],
      notes: compiled.notes,
      problems: [...found, ...problems.filter((problem) => !told.has(gistOf(problem)))],
      exitCode: conflicts.length > 0 || isSourceBroken || project.unreadable.length > 0 ? 1 : 0,
      summary: [describe(result, conflicts.length), outlook(result, snapshot)].filter(Boolean).join('\n'),
    };
  },
};

const labelOf = (id: string): string => CONVERTERS.find((converter) => converter.id === id)?.label ?? targetLabel(id);

/** What the next build will do. */
function outlook(result: ImportResult, snapshot: Snapshot): string {
  if (result.read.length === 0) return '';
  if (!result.movedFrom?.length) return describeSpread(result, snapshot);
  return `${describeTakeover(result, snapshot).text}\n"troupe build --dry-run" lists the files.`;
}

const gistOf = ({ item, message }: Problem): string => `${item} ${message}`;

function describe({ read, pulled }: ImportResult, conflicts: number): string {
  const done = [
    read.length > 0 && `Imported ${describeItems(read)} from ${describeFiles(read)}.`,
    pulled.length > 0 && `Took in the edits to ${describeFiles(pulled)}.`,
  ].filter(Boolean);
  if (conflicts > 0) return [...done, `The edits to ${count(conflicts, 'file')} could not be taken in.`].join(' ');
  return done.length > 0
    ? `${done.join(' ')} Edit .troupe/, then run "troupe build".`
    : 'There is nothing new to import.';
}
