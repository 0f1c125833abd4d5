import './agents.css';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { displayName, type ItemKey } from '../../core/model/items';
import { writeAgentFile } from '../../core/structured/write-file';
import { CodeView } from '../preview/code-view';
import { CopyButton } from '../preview/copy-button';
import { closeDialog, showToast } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Notice } from '../ui/badge';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { saveAs } from '../ui/save-as';
import { useAgent } from './use-agent';

export default function AgentFileDialog({ item }: { item: ItemKey }): ReactNode {
  const { project } = useBuild();
  const agent = useAgent(item);
  if (!agent) return null;
  const { name, text, remarks } = writeAgentFile(agent, project);
  const file = { content: text };

  function download(): void {
    saveAs(name, new Blob([text], { type: 'application/yaml' }));
    closeDialog();
    showToast({ message: `Downloaded ${name}` });
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button primary icon={Download} onClick={download}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={`Export ${displayName(agent)} as YAML`}
      description="A structured agent, for sharing. No coding tool loads it, and importing it gives this agent back."
      footer={footer}
    >
      <div className="dialog-preview agent-file">
        <div className="row">
          <code className="grow truncate muted">{name}</code>
          <CopyButton path={name} file={file} />
        </div>
        <CodeView path={name} file={file} />
      </div>
      {remarks.length > 0 && (
        <Notice tone="neutral">
          {remarks.map(({ field, message }) => (
            <p key={field}>{message}</p>
          ))}
        </Notice>
      )}
    </Dialog>
  );
}
