import { FolderOpen, Save } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { reachOf } from '../../core/output/reach';
import { TroupeError } from '../../core/problem';
import { count } from '../../core/words';
import { FOLDER_MOVED } from '../../repos/folder';
import { askForAccess, canPickFolders, type FolderHandle, pickedFolder, pickFolder } from '../../repos/picked';
import { showToast } from '../state/overlays';
import { SERVED } from '../state/served';
import { inTurn } from '../state/serving';
import { settle } from '../state/settle';
import { currentWorkspace, useWorkspace } from '../state/store';
import { Notice } from '../ui/badge';
import { Button, LinkButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { TaskStatus } from '../ui/task-status';
import { useTask } from '../ui/use-task';
import { ReviewLayout } from './layout';
import { Obstacle, ReviewOptions } from './options';
import { type Site, useReview } from './use-review';

export function FolderReview({ onDone }: { onDone: () => void }): ReactNode {
  const workspace = useWorkspace();
  const [handle, setHandle] = useState(workspace.folder);
  const folder = useMemo(() => SERVED ?? (handle && pickedFolder(handle)), [handle]);
  const [site, setSite] = useState<Site>();
  const [hasMoved, setHasMoved] = useState(false);
  const task = useTask();
  const review = useReview(site);
  const { delivery } = review;

  async function read(): Promise<void> {
    if (!folder) return;
    const destination = await inTurn(() => folder.read(reachOf(currentWorkspace().source)));
    const { base, folder: own } = currentWorkspace();
    // In any other folder, nothing says which of two versions is the newer.
    const isOwn =
      SERVED !== undefined || (own !== undefined && handle !== undefined && (await own.isSameEntry(handle)));
    setSite({ destination, incoming: [{ before: isOwn ? base : new Map(), after: destination.files }] });
  }
  const start = useEffectEvent(() => task.run(read));
  // A served folder's `base` follows the disk.
  const seen = SERVED && workspace.base;
  // oxlint-disable-next-line react/set-state-in-effect -- it starts reading the folder
  useEffect(() => start(), [folder, seen]);

  const choose = (): void => task.run(async () => setHandle((await pickFolder()) ?? handle));
  const reopen = (allowed: FolderHandle): void => task.run(() => askForAccess(allowed).then(read));

  async function save(): Promise<void> {
    if (!folder || !delivery) return;
    try {
      await inTurn(async () => {
        await folder.write(delivery.changes);
        settle(workspace, delivery.source, { base: delivery.result, folder: handle });
      });
    } catch (error) {
      await read();
      if (error instanceof TroupeError && error.problem.code === FOLDER_MOVED) return setHasMoved(true);
      throw error;
    }
    onDone();
    showToast({ message: `Saved to ${folder.name}` });
  }

  const isIdle = review.isReady && delivery?.changes.length === 0 && delivery.conflicts.length === 0;
  const programs = SERVED
    ? []
    : (delivery?.changes.filter(({ before, after }) => after?.executable && !before?.executable) ?? []);
  const waiting = (
    <Empty icon={FolderOpen} title="Save in a folder">
      {folder || canPickFolders() ? (
        "Choose your repository's root. You will see every change before anything is written."
      ) : (
        <>
          This browser cannot write to a folder. Download a zip, or run <code>troupe studio .</code> in your repository.
        </>
      )}
    </Empty>
  );
  return (
    <ReviewLayout review={review} against={`the folder ${folder?.name}`} waiting={waiting}>
      <div className="review-form">
        <div className="scroll fields">
          {folder && (
            <p className="muted">
              {SERVED
                ? "The source is saved as you type. This writes the tools' files in "
                : "This writes .troupe/ and the tools' files in "}
              <code>{folder.name}</code>. {!SERVED && <LinkButton onClick={choose}>Choose another folder</LinkButton>}
            </p>
          )}
          {programs.length > 0 && (
            <Notice tone="warning">
              A browser cannot make {count(programs.length, 'file')} executable. Run <code>chmod +x</code> on{' '}
              {programs.map(({ path }) => path).join(', ')}.
            </Notice>
          )}
          {site && <ReviewOptions review={review} />}
        </div>
        <footer className="stack">
          <TaskStatus task={task} />
          {hasMoved && (
            <Notice tone="warning">
              The folder changed in the meantime, so the changes were planned again. Look them over.
            </Notice>
          )}
          {isIdle ? (
            <Notice tone="success">There is nothing to change: the folder is up to date.</Notice>
          ) : (
            <Obstacle review={review} />
          )}
          {site && (
            <Button
              primary
              icon={Save}
              disabled={!review.isReady || isIdle || !!task.progress}
              onClick={() => task.run(save)}
            >
              Save to the folder
            </Button>
          )}
          {!site && handle && task.error !== undefined && (
            <Button primary onClick={() => reopen(handle)}>
              Open {handle.name} again
            </Button>
          )}
          {!folder && canPickFolders() && (
            <Button primary icon={FolderOpen} onClick={choose}>
              Choose a folder
            </Button>
          )}
        </footer>
      </div>
    </ReviewLayout>
  );
}
