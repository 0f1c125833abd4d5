import '../drift/drift.css';
import { type ReactNode, useMemo } from 'react';
import { analyse } from '../../core/build';
import { decodeText, type FileData, type FileTree } from '../../core/files';
import { fixAll } from '../../core/lint/fix';
import type { Problem } from '../../core/problem';
import { applyEdits } from '../../core/source/edits';
import { toLf } from '../../core/syntax/text';
import { groupBy } from '../../core/values';
import { count, listSome } from '../../core/words';
import { DiffView } from '../drift/diff-view';
import { closeDialog, showToast } from '../state/overlays';
import { changesBetween, type FilePatch } from '../state/patch';
import { commit, useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { Notice } from '../ui/badge';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Disclosure } from '../ui/disclosure';

const MOST_OPEN = 5;

const textOf = (file: FileData | undefined): string => toLf((file && decodeText(file)?.text) ?? '');
const outputsOf = (source: FileTree): FileTree =>
  new Map([...analyse(source).compiled.outputs].map(([path, { file }]) => [path, file]));

/** Shows what one problem's fix would change, or what all the safe ones would, before it is applied. */
export default function FixDialog({ problem }: { problem: Problem | undefined }): ReactNode {
  const workspace = useWorkspace();
  const { problems } = useBuild();
  const { source } = workspace;
  const { files, fixed, changes, reached } = useMemo(() => {
    // Another tab may have changed the source since the dialog opened.
    const same = problems.find((other) =>
      (['code', 'file', 'line', 'column', 'message'] as const).every((key) => other[key] === problem?.[key]),
    );
    const result = problem
      ? { files: applyEdits(source, same?.fix?.edits ?? []), fixed: same?.fix ? [same] : [] }
      : fixAll(source, (each) => analyse(each).problems);
    const built = changesBetween(outputsOf(source), outputsOf(result.files));
    return { ...result, changes: changesBetween(source, result.files), reached: built.map(({ path }) => path) };
  }, [source, problems, problem]);

  function apply(): void {
    const what = problem ? problem.code : count(fixed.length, 'problem');
    commit({ ...workspace, source: files }, { label: `fixing ${what}` });
    showToast({ message: `Fixed ${what}`, undoable: true });
    closeDialog();
  }

  const kinds = [...groupBy(fixed, ({ code }) => code)].map(([code, same]) => `${code} (${same.length})`);
  return (
    <Dialog
      wide
      title={problem?.fix?.label ?? `Fix ${count(fixed.length, 'problem')}`}
      description={problem?.message ?? `Every fix that needs no guess: ${listSome(kinds) || 'none'}.`}
      footer={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button primary disabled={changes.length === 0} onClick={apply}>
            Apply
          </Button>
        </>
      }
    >
      {changes.length === 0 && <Notice tone="info">The source has changed, and there is nothing left to fix.</Notice>}
      {problem?.fix?.isGuess && changes.length > 0 && <Notice tone="info">Check that this is what you meant.</Notice>}
      {changes.map((change) => (
        <ChangedFile key={change.path} change={change} isOpen={changes.length <= MOST_OPEN} />
      ))}
      {reached.length > 0 && <p className="muted small">The next build changes {listSome(reached, 3)}.</p>}
    </Dialog>
  );
}

function ChangedFile({ change: { path, before, after }, isOpen }: { change: FilePatch; isOpen: boolean }): ReactNode {
  return (
    <Disclosure open={isOpen} summary={<code className="truncate">{path}</code>}>
      <div className="diff">
        <DiffView before={textOf(before)} after={textOf(after)} />
      </div>
    </Disclosure>
  );
}
