import { type ReactNode, useMemo, useState } from 'react';
import { describeItems } from '../../core/import/summary';
import { useGo } from '../state/location';
import { closeDialog, openDialog, showToast } from '../state/overlays';
import { commit, useBuild, useWorkspace } from '../state/store';
import { isUntouchedSample } from '../state/workspace';
import { Notice } from '../ui/badge';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Dialog } from '../ui/dialog';
import { describeFailure } from './failure';
import { FileLists, Findings } from './findings';
import {
  isTroupeProject,
  type Proposal,
  proposeAdding,
  proposeCatchingUp,
  proposeReplacing,
  type Upload,
} from './proposal';

export function ImportSummary({ upload }: { upload: Upload }): ReactNode {
  const current = useWorkspace();
  const { project } = useBuild();
  const go = useGo();
  const hasWork = !isUntouchedSample(current) && project.items.length + project.unreadable.length > 0;
  const canAdd = project.items.length > 0 && !isTroupeProject(upload);
  const [adds, setAdds] = useState(canAdd && hasWork && upload.name === undefined);

  const proposal = useMemo((): Proposal | string => {
    try {
      return adds ? proposeAdding(upload, current) : proposeReplacing(upload);
    } catch (error) {
      return describeFailure(error);
    }
  }, [adds, upload, current]);
  const caughtUp = useMemo(() => (isTroupeProject(upload) ? proposeCatchingUp(upload) : undefined), [upload]);
  const [catchesUp, setCatchesUp] = useState(true);
  const ready =
    typeof proposal !== 'string' && (isTroupeProject(upload) || proposal.read.length + proposal.pulled.length > 0)
      ? proposal
      : undefined;

  function accept({ workspace, read }: Proposal): void {
    commit(caughtUp && catchesUp ? caughtUp.workspace : workspace, { label: 'the import' });
    closeDialog();
    go({ screen: adds || read.some(({ item }) => item.startsWith('agents/')) ? 'workflow' : 'edit' });
    showToast({ message: read.length > 0 ? `Imported ${describeItems(read)}` : 'Imported', undoable: true });
  }

  const name = project.config?.name ? `“${project.config.name}”` : 'the open project';
  const footer = (
    <>
      <Button onClick={() => openDialog({ type: 'import' })}>Back</Button>
      <Button primary disabled={!ready} onClick={() => ready && accept(ready)}>
        {adds ? 'Add to project' : 'Open project'}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={upload.name ? `Import ${upload.name}` : 'Import'}
      description="Nothing has changed yet. Your own files are never touched."
      footer={footer}
    >
      {typeof proposal === 'string' ? (
        <Notice tone="danger">{proposal}</Notice>
      ) : (
        <Findings proposal={proposal} isProject={isTroupeProject(upload)} />
      )}
      {ready && caughtUp && (
        <>
          <Checkbox checked={catchesUp} onChange={setCatchesUp}>
            Take in what was changed in the tools' files since Troupe last wrote them
          </Checkbox>
          {catchesUp && <FileLists proposal={{ ...caughtUp, skipped: [] }} readTitle="New files" open />}
        </>
      )}
      {canAdd && upload.snapshot.files.size > 0 && (
        <fieldset className="choices" aria-label="What to do with the open project">
          <Checkbox group="mode" checked={!adds} onChange={() => setAdds(false)}>
            Replace {name}
          </Checkbox>
          <Checkbox group="mode" checked={adds} onChange={() => setAdds(true)}>
            Add to {name}
          </Checkbox>
        </fieldset>
      )}
      {ready && hasWork && !adds && (
        <Notice tone="warning">
          This replaces {name}. Undo brings it back until you close or reload the page; to keep it, export it first.
        </Notice>
      )}
    </Dialog>
  );
}
