import { type FileData, sameContent } from '../core/files';
import { strictFaults } from '../core/output/strict';
import { pace } from '../core/progress';
import { printLock } from '../core/source/lock';
import { itemPath, LOCK_PATH } from '../core/source/paths';
import { groupBy } from '../core/values';
import { count } from '../core/words';
import { Stager } from '../repos/disk-stager';
import { clearUp, type Write, writeToDisk, writeToDiskWhile } from '../repos/disk-write';
import { type Command, type Invocation, projectFolder, targetList } from './command';
import { changesOf, type FolderPlan, linted, planFolder } from './project';
import type { Change, Report } from './report';
import { changesIn } from './watch';

export const build: Command = {
  name: 'build',
  summary: "Write each tool's files from .troupe/",
  options: {
    target: { value: 'a,b', help: "Build these targets in place of the enabled ones; other targets' files stay" },
    out: { value: 'dir', help: 'Write into this folder' },
    'dry-run': { help: 'Show the changes and write nothing' },
    force: { help: 'Replace or delete files that are in conflict' },
    repair: { help: 'Also mend imported files that their tool cannot load' },
    strict: { help: 'Write nothing and fail on a warning, an error or a widened restriction that is not accepted' },
    watch: { help: 'Build again whenever the source changes, until stopped' },
  },
  async run(invocation) {
    if (!invocation.flag('watch')) return buildOnce(invocation);
    const dir = projectFolder(invocation);
    targetList(invocation, 'target');
    for await (const _change of changesIn(dir, invocation.signal)) {
      await invocation.emit(async () => {
        const report = await buildOnce(invocation);
        return { ...report, summary: `${report.summary} Watching for changes.` };
      });
    }
    return { exitCode: 0, summary: '', print: () => '' };
  },
};

async function buildOnce(invocation: Invocation): Promise<Report> {
  const stager = new Stager();
  try {
    return await buildWith(stager, invocation);
  } finally {
    stager.close();
  }
}

async function buildWith(stager: Stager, invocation: Invocation): Promise<Report> {
  const dir = projectFolder(invocation);
  const out = invocation.text('out') ?? dir;
  const isDry = invocation.flag('dry-run');
  const planned = await planFolder(dir, out, {
    only: targetList(invocation, 'target'),
    force: invocation.flag('force'),
    repair: invocation.flag('repair'),
    onEstimate: isDry ? undefined : (files) => stager.expect(files),
  });
  const refusal = reasonToRefuse(planned, invocation.flag('strict'));
  if (!refusal && !isDry) await write(out, planned, stager);

  const { compiled, problems, project } = linted(planned);
  const changes = changesOf(planned);
  const report = { changes, notes: compiled.notes, problems };
  if (refusal) return { ...report, exitCode: 1, summary: `Nothing was written: ${refusal}` };
  const unreadable = new Set(project.unreadable.map(itemPath)).size;
  const kept =
    unreadable > 0 ? ` ${count(unreadable, 'source file')} could not be read; any earlier output was kept.` : '';
  return { ...report, exitCode: unreadable > 0 ? 1 : 0, summary: describe(changes, isDry) + kept };
}

function reasonToRefuse(planned: FolderPlan, isStrict: boolean): string | undefined {
  const { blocked, plan, analysis } = planned;
  if (blocked) return 'mend the errors above first.';
  const conflicts = plan.files.filter(({ action }) => action === 'conflict');
  const advice = conflicts.some(({ reason }) => reason?.includes('force the build'))
    ? ' "troupe import" keeps what is there; "troupe build --force" replaces it.'
    : '';
  if (conflicts.length > 0) return `${count(conflicts.length, 'conflict')}.${advice}`;
  if (!(isStrict || analysis.output.options.strict) || strictFaults(linted(planned)) === undefined) return undefined;
  return `${isStrict ? '--strict' : 'output.strict'} allows no warning or error, and no widened restriction that is not accepted.`;
}

async function write(out: string, planned: FolderPlan, stager: Stager): Promise<void> {
  const { plan, destination, interruption } = planned;
  const previous = destination.files.get(LOCK_PATH);
  if (interruption) clearUp(out, interruption);
  const nextLock = (): FileData => {
    const lock = printLock(plan.lock, (done) => pace('Printing the lock', done, plan.lock.size));
    return previous && sameContent(previous, lock) ? previous : lock;
  };
  const writes = changesOf(planned).map(({ path, file }): Write => [path, file]);
  if (writes.length === 0) {
    const lock = nextLock();
    return writeToDisk(out, lock === previous ? [] : [[LOCK_PATH, lock]]);
  }
  await writeToDiskWhile(out, writes, stager, () => {
    // Lint keeps its findings for the report. It sees the folder as it was, since nothing has moved yet.
    linted(planned);
    return nextLock();
  });
}

function describe(changes: readonly Change[], isDry: boolean): string {
  if (changes.length === 0) return 'Everything is up to date.';
  const parts = [...groupBy(changes, ({ action }) => action)].map(([action, same]) =>
    isDry ? `${action} ${count(same.length, 'file')}` : `${count(same.length, 'file')} ${action}d`,
  );
  return isDry ? `A build would ${parts.join(', ')}.` : `Built: ${parts.join(', ')}.`;
}
