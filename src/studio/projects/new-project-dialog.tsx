import type { ReactNode } from 'react';
import { keepsProjects } from '../state/autosave';
import { closeDialog } from '../state/overlays';
import { DEFAULT_NAME, emptySource, newWorkspace, sampleWorkspace } from '../state/workspace';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { NameDialog } from './name-dialog';
import { STARTS, type Start } from './use-new-project';
import { useStartProject } from './use-start-project';

export default function NewProjectDialog({ from }: { from: Start }): ReactNode {
  const start = useStartProject();
  const description = keepsProjects()
    ? 'This makes a new project. Your other work stays under All projects.'
    : 'This browser is saving nothing, so this replaces the open project. To keep it, export it first.';
  if (from === 'empty') {
    return (
      <NameDialog
        title="Start afresh"
        description={description}
        action="Start afresh"
        initial={DEFAULT_NAME}
        onSubmit={async (name) => start(newWorkspace(emptySource(name)), STARTS.empty.done)}
        onClose={closeDialog}
      />
    );
  }
  const footer = (
    <Button primary onClick={() => start(sampleWorkspace(), STARTS.sample.done)}>
      Open the sample
    </Button>
  );
  return <Dialog title="Open the sample" description={description} footer={footer} />;
}
