import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { withChanges } from '../../core/delivery/changes';
import { CHECK_WORKFLOW_PATH } from '../../core/delivery/check-workflow';
import type { Delivery } from '../../core/delivery/types';
import { archiveOf } from '../../core/plan/archive';
import { LOCK_PATH } from '../../core/source/paths';
import { unique } from '../../core/values';
import { count } from '../../core/words';
import { requireWritable } from '../../core/writable';
import { FieldGroup } from '../edit/fields/field';
import { TargetChoices } from '../edit/target-choices';
import { buildOf, destinationOf } from '../state/build-of';
import { openDialog, showToast } from '../state/overlays';
import { type Controls, nextTask } from '../state/paced';
import { SERVED } from '../state/served';
import { amend, commit, currentWorkspace, useWorkspace } from '../state/store';
import { warmUp } from '../state/warm-up';
import type { Workspace } from '../state/workspace';
import { downloadLargeZip } from '../transfer/download';
import { downloadSource } from '../transfer/download-source';
import { unseenSettings, withoutFiles } from '../transfer/unseen';
import { Notice } from '../ui/badge';
import { Button, LinkButton } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { TaskStatus } from '../ui/task-status';
import { useTask } from '../ui/use-task';
import { ReviewLayout } from './layout';
import { ReviewOptions } from './options';
import { useReview } from './use-review';

/** Its `base` is a real place, which a zip does not change. */
const isLinked = ({ github, folder }: Workspace): boolean => Boolean(SERVED ?? folder ?? github?.commit);

async function download(
  { build, source: delivered, changes, conflicts }: Delivery,
  unseen: string[],
  omitted: string[],
  controls: Controls,
): Promise<string> {
  const workspace = currentWorkspace();
  await nextTask();
  const withOldLock = withChanges(delivered, [{ path: LOCK_PATH, after: workspace.source.get(LOCK_PATH) }]);
  const { source, outputs } = archiveOf(withoutFiles(build, omitted, workspace), withOldLock, workspace.base);
  const files = withChanges(
    new Map([...source, ...outputs]),
    changes.filter(({ path }) => path === CHECK_WORKFLOW_PATH),
  );
  requireWritable(
    files.keys(),
    [...workspace.base.keys()].filter((path) => files.has(path)),
  );
  const name = await downloadLargeZip(build.project.config?.name ?? '', files, controls);
  const base = new Map([...workspace.base, ...files]);
  if (!isLinked(workspace)) await warmUp({ ...workspace, source, base });
  // What was edited meanwhile is not in the zip, and must not be replaced by what is.
  if (currentWorkspace().source !== workspace.source) return name;

  const isPulled = conflicts.some(({ choice }) => choice === 'pull');
  if (isPulled)
    commit({ ...workspace, source: isLinked(workspace) ? withOldLock : source }, { label: 'pulling back edits' });
  // What was exported is taken to be in the repository now, so that a later rename or deletion is reported.
  if (!isLinked(workspace)) {
    amend((current) => ({ ...current, source, base, unseen: unique([...(current.unseen ?? []), ...unseen]) }));
    await nextTask();
  }
  return name;
}

export function ZipReview({ onDone }: { onDone: () => void }): ReactNode {
  const live = useWorkspace();
  // An export changes the workspace on its way out, and that needs no new plan.
  const [exported, setExported] = useState<Workspace>();
  const workspace = exported ?? live;
  const { config } = useMemo(() => buildOf(workspace).project, [workspace]);
  const review = useReview(useMemo(() => ({ destination: destinationOf(workspace), isUnfenced: true }), [workspace]));
  const [omitsUnseen, setOmitsUnseen] = useState(false);
  const { delivery } = review;
  const unseen = useMemo(
    () => (delivery && !isLinked(workspace) ? unseenSettings(delivery.build, workspace) : []),
    [delivery, workspace],
  );
  const deleted = delivery?.changes.filter(({ action }) => action === 'delete').length ?? 0;
  const open = delivery?.conflicts.filter(({ isOpen }) => isOpen).length ?? 0;
  const isWhole = delivery !== undefined && !delivery.build.blocked;

  const packing = useTask();
  function hold(isHeld: boolean): void {
    setExported(isHeld ? workspace : undefined);
    review.freeze(isHeld);
  }
  const save = (): void =>
    packing.run(async (controls) => {
      hold(true);
      const name = isWhole
        ? await download(delivery, unseen, omitsUnseen ? unseen : [], controls).catch((error: unknown) => {
            hold(false);
            throw error;
          })
        : downloadSource();
      onDone();
      showToast({ message: `Downloaded ${name}` });
    });
  const isSourceOnly = !isWhole && !review.isPending;
  const isBusy = review.isPending || packing.progress !== undefined;

  return (
    <ReviewLayout
      review={review}
      against={workspace.base.size > 0 ? 'the files as last read or exported' : 'an empty repository'}
    >
      <div className="review-form">
        <div className="scroll fields">
          <p className="muted">
            Each tool's files and .troupe/. Unpack it in the root of your repository. It replaces whatever has one of
            these names, symbolic links included, which a browser cannot see.
          </p>
          {config && (
            <FieldGroup label="Write files for" hint="This is a setting of the project.">
              <TargetChoices enabled={config.targets} />
            </FieldGroup>
          )}
          {unseen.length > 0 && <UnseenNotice paths={unseen} omits={omitsUnseen} onChange={setOmitsUnseen} />}
          <ReviewOptions review={review} />
          <p className="muted">
            Or export <LinkButton onClick={() => openDialog({ type: 'plugin' })}>a Claude Code plugin</LinkButton> or{' '}
            <LinkButton onClick={() => openDialog({ type: 'gh-aw' })}>a gh-aw workflow</LinkButton>.
          </p>
        </div>
        <footer className="stack">
          {deleted > 0 && (
            <Notice tone="warning">
              Unpacking deletes nothing. Remove the {count(deleted, 'deleted file')} yourself.
            </Notice>
          )}
          {open > 0 && <Notice tone="warning">The zip keeps {count(open, 'file')} in conflict as found.</Notice>}
          <TaskStatus task={packing} />
          {isSourceOnly && <Notice tone="danger">The tools' files cannot be built until the errors are mended.</Notice>}
          <Button primary icon={Download} disabled={isBusy || review.workflowFault !== undefined} onClick={save}>
            {isSourceOnly ? 'Download the source only' : 'Download zip'}
          </Button>
        </footer>
      </div>
    </ReviewLayout>
  );
}

function UnseenNotice({
  paths,
  omits,
  onChange,
}: {
  paths: readonly string[];
  omits: boolean;
  onChange: (omits: boolean) => void;
}): ReactNode {
  const isSeveral = paths.length > 1;
  return (
    <Notice tone="warning">
      <div className="stack">
        <p>
          <strong>Unpacking may replace settings of your own.</strong> Troupe has never seen your repository's version
          of {isSeveral ? 'these files, so they hold' : 'this file, so it holds'} only its entries. If you have one,{' '}
          <LinkButton onClick={() => openDialog({ type: 'import', intent: 'add' })}>import it first</LinkButton>.
        </p>
        <ul className="inline-list code" aria-label="Settings files never seen">
          {paths.map((path) => (
            <li key={path}>{path}</li>
          ))}
        </ul>
        <Checkbox checked={omits} onChange={onChange}>
          Leave {isSeveral ? 'them' : 'it'} out of the zip, for <code>troupe build</code> to merge after unpacking
        </Checkbox>
      </div>
    </Notice>
  );
}
