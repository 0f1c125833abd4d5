import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { describeItems } from '../../core/import/summary';
import { convertersIn } from '../../core/moving/converters';
import { listWords } from '../../core/words';
import { startProject } from '../projects/actions';
import { snapshotBeforeImport } from '../projects/snapshot-actions';
import { keepsProjects } from '../state/autosave';
import { buildOf } from '../state/build-of';
import { useGo } from '../state/location';
import { closeDialog, type ImportIntent, openDialog, showToast } from '../state/overlays';
import type { Controls } from '../state/paced';
import { SERVED } from '../state/served';
import { commit, currentWorkspace, useWorkspace } from '../state/store';
import { warmUp } from '../state/warm-up';
import { emptySource, isUntouchedSample } from '../state/workspace';
import { Notice } from '../ui/badge';
import { Button, LinkButton } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Dialog } from '../ui/dialog';
import { ProgressBar } from '../ui/progress-bar';
import { TaskStatus } from '../ui/task-status';
import { useOutcome } from '../ui/use-outcome';
import { useTask } from '../ui/use-task';
import { describeFailure } from './failure';
import { bringsAnything, FileLists, Findings } from './findings';
import type { Proposal } from './proposal';
import { propose } from './propose';
import { unseenSettings } from './unseen';
import { addedTo, isTroupeProject, openedFrom, type Upload } from './upload';

function doneWords(read: Proposal['read'], pulled: Proposal['pulled']): string {
  if (read.length > 0) return `Imported ${describeItems(read)}`;
  return pulled.length > 0 ? `Pulled back edits to ${describeItems(pulled)}` : 'Opened';
}

export function ImportSummary({ upload, intent }: { upload: Upload; intent: ImportIntent | undefined }): ReactNode {
  const pulls = intent === 'pull';
  const { snapshot } = upload;
  const converters = useMemo(() => (pulls ? [] : convertersIn(snapshot.files)), [snapshot, pulls]);
  const [movesIn, setMovesIn] = useState(true);
  const current = useWorkspace();
  // Asked for at each render, the open project's build would push that of the one being opened out of the caches.
  const { project } = useMemo(() => buildOf(current), [current]);
  const go = useGo();
  const hasWork = !isUntouchedSample(current) && project.items.length + project.unreadable.length > 0;
  // Replacing a served folder's project would delete it from the disk.
  const [mustAdd] = useState(pulls || (SERVED !== undefined && current.source.size > 0));
  const canAdd = project.items.length > 0 && !isTroupeProject(upload) && !mustAdd;
  const [adds, setAdds] = useState(mustAdd || (canAdd && (intent === 'add' || (hasWork && upload.name === undefined))));
  const isProject = isTroupeProject(upload) && !adds;

  const into = adds ? current : undefined;
  const { value, error, isPending, progress } = useOutcome(
    useCallback(
      (controls: Controls) => {
        const open = into && {
          source: into.source,
          base: into.base,
          unseen: unseenSettings(buildOf(into), into),
          pulls,
        };
        return propose({ name: upload.name, snapshot, movesIn: movesIn && !pulls, into: open }, controls);
      },
      [upload.name, snapshot, movesIn, into, pulls],
    ),
  );
  const proposal = isPending ? undefined : value;
  const caughtUp = proposal?.caughtUp;
  const [catchesUp, setCatchesUp] = useState(upload.link === undefined);
  const ready = proposal && (isProject || bringsAnything(proposal)) ? proposal : undefined;
  const opening = useTask();

  function accept({ source, read, pulled }: Pick<Proposal, 'source' | 'read' | 'pulled'>): void {
    const chosen = caughtUp && catchesUp ? caughtUp.source : source;
    const next = into ? addedTo(into, upload, chosen) : openedFrom(upload, chosen);
    const label = pulls ? 'pulling back edits' : 'the import';
    opening.run(async (controls) => {
      await warmUp(next, controls);
      if (into && into.source !== currentWorkspace().source)
        throw new Error('The project changed meanwhile. Try again.');
      if (adds)
        snapshotBeforeImport(pulls ? 'Before pulling back edits' : `Before importing ${upload.name ?? 'files'}`);
      if (adds) commit(next, { label });
      else startProject(next, { label });
      closeDialog();
      if (!pulls) go({ screen: adds || read.some(({ item }) => item.startsWith('agents/')) ? 'workflow' : 'edit' });
      showToast({ message: doneWords(read, pulled), undoable: adds || !keepsProjects() });
    });
  }

  const name = project.config?.name ? `“${project.config.name}”` : 'the open project';
  const action = adds ? 'Add to project' : 'Open project';
  const title = upload.name ? `Import ${upload.name}` : 'Import';
  const footer = (
    <>
      <Button onClick={() => openDialog({ type: 'import', intent })}>Back</Button>
      {!ready && !adds && upload.link && proposal && (
        <Button onClick={() => accept({ source: emptySource(upload.name), read: [], pulled: [] })}>
          Start an empty project there
        </Button>
      )}
      <Button primary disabled={!ready || opening.progress !== undefined} onClick={() => ready && accept(ready)}>
        {pulls ? 'Pull back' : action}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={pulls ? 'Pull back hand edits' : title}
      description="Nothing has changed yet. The tools' own files stay as they are."
      footer={footer}
    >
      {canAdd && upload.snapshot.files.size > 0 && (
        <fieldset className="choices" aria-label="Where it goes">
          <Checkbox group="mode" checked={!adds} onChange={() => setAdds(false)}>
            Open as a new project
          </Checkbox>
          <Checkbox group="mode" checked={adds} onChange={() => setAdds(true)}>
            Add to {name}
          </Checkbox>
        </fieldset>
      )}
      {ready && hasWork && !adds && !(canAdd && keepsProjects()) && (
        <Notice tone={keepsProjects() ? 'neutral' : 'warning'}>
          {keepsProjects()
            ? `This opens as a new project, and ${name} stays as it is.`
            : `This browser is saving nothing, so this replaces ${name}. To keep it, export it first.`}{' '}
          {isProject && caughtUp && (
            <LinkButton onClick={() => openDialog({ type: 'pull', snapshot: upload.snapshot })}>
              Only pull the hand edits back into {name}
            </LinkButton>
          )}
        </Notice>
      )}
      {converters.length > 0 && !isProject && (
        <Checkbox checked={movesIn} onChange={setMovesIn}>
          Read the sources of {listWords(converters.map(({ label }) => label))}, and not the files generated from them
        </Checkbox>
      )}
      {error !== undefined && <Notice tone="danger">{describeFailure(error)}</Notice>}
      {isPending && <ProgressBar progress={progress ?? { step: 'Importing' }} />}
      <TaskStatus task={opening} />
      {proposal && <Findings proposal={proposal} isProject={isProject} pulls={pulls} />}
      {ready && caughtUp && (
        <>
          <Checkbox checked={catchesUp} onChange={setCatchesUp}>
            Take in what was changed in the tools' files since Troupe last wrote them
          </Checkbox>
          {catchesUp && <FileLists proposal={{ ...caughtUp, skipped: [] }} readTitle="New files" open />}
        </>
      )}
    </Dialog>
  );
}
