import { type ReactNode, useMemo, useState } from 'react';
import { describeItems } from '../../core/import/summary';
import type { Problem } from '../../core/problem';
import { targetLabel } from '../../core/targets';
import { groupBy, unique } from '../../core/values';
import { count, listWords } from '../../core/words';
import { useGo } from '../state/location';
import { closeDialog, openDialog, showToast } from '../state/overlays';
import { commit, useBuild, useWorkspace } from '../state/store';
import { isUntouchedSample } from '../state/workspace';
import { Notice } from '../ui/badge';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Dialog } from '../ui/dialog';
import { describeFailure } from './failure';
import { FileList } from './file-list';
import { isTroupeProject, type Proposal, proposeAdding, proposeReplacing, type Upload } from './proposal';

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
  const ready =
    typeof proposal !== 'string' && (isTroupeProject(upload) || proposal.read.length + proposal.pulled.length > 0)
      ? proposal
      : undefined;

  function accept({ workspace, read }: Proposal): void {
    commit(workspace, { label: 'the import' });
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

function Findings({ proposal, isProject }: { proposal: Proposal; isProject: boolean }): ReactNode {
  const { read, pulled, repaired, skipped, problems } = proposal;
  const located = (list: readonly Problem[]): [string, string][] =>
    list.map(({ file, line, message }) => [`${file}:${line}`, message]);
  const merged = [...groupBy(read, ({ item }) => item).values()].filter((files) => files.length > 1).length;
  const tools = listWords(unique(read.map(({ target }) => targetLabel(target))));
  const isEmpty = !isProject && read.length + pulled.length === 0;
  return (
    <>
      {isEmpty && (
        <Notice tone="warning">
          There is nothing new to import here. Choose the folder that holds .claude, .github or AGENTS.md.
        </Notice>
      )}
      {(read.length > 0 || isProject) && (
        <Notice tone="success">
          <strong>{describeItems(read)}</strong>
          {isProject ? ' in a Troupe project, which opens as it is.' : ` from ${tools}.`}
          {merged > 0 && ` ${count(merged, 'item')} stood in more than one tool, and each is now one.`}
        </Notice>
      )}
      <div className="stack">
        <FileList
          title="Read"
          tone="success"
          rows={read.map(({ path, item }) => [path, isProject ? undefined : `→ ${item}`])}
        />
        <FileList
          title="Edits taken in"
          tone="success"
          open
          rows={pulled.map(({ path, item }) => [path, `→ ${item}`])}
        />
        <FileList title="Repaired" tone="warning" open rows={located(repaired)}>
          These were read as their authors meant them. Export can mend the files too.
        </FileList>
        <FileList title="Worth a look" tone="warning" open={repaired.length === 0} rows={located(problems)} />
        <FileList
          title="Skipped"
          open={isEmpty || skipped.some(({ unreadable }) => unreadable)}
          rows={skipped.map(({ path, reason }) => [path, reason])}
        />
      </div>
    </>
  );
}
