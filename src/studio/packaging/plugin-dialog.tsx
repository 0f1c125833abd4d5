import { Download } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { exportPlugin } from '../../core/plugin/export';
import { pluginFolder } from '../../core/plugin/manifest';
import { messageOf } from '../../core/problem';
import { parseProject } from '../../core/source/parse';
import { count } from '../../core/words';
import { requireWritable } from '../../core/writable';
import { closeDialog, showToast } from '../state/overlays';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { downloadZip } from '../transfer/download';
import { Notice } from '../ui/badge';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ManifestForm } from './manifest-form';
import { Result } from './result';

export default function PluginDialog(): ReactNode {
  const { config } = useBuild().project;
  const latest = useWorkspace().source;
  const source = useDeferredValue(latest);
  const { manifest, files, notes, errors } = useMemo(() => exportPlugin(parseProject(source), source), [source]);
  const [error, ...others] = errors.filter(({ code }) => code !== 'invalid-manifest');
  const obstacle = error && (
    <Notice tone="danger">
      Mend this first{others.length > 0 && `, and ${count(others.length, 'other error')}`}. {error.file}:{error.line}:{' '}
      {error.message}
    </Notice>
  );

  function download(): void {
    try {
      requireWritable(files.keys());
      const name = downloadZip(manifest.marketplace, files);
      closeDialog();
      showToast({ message: `Downloaded ${name}` });
    } catch (error) {
      showToast({ message: messageOf(error) });
    }
  }

  const footer = (
    <>
      <p className="grow muted small">
        To try it, unpack it and run <code>claude --plugin-dir {pluginFolder(manifest)}</code>
      </p>
      <Button onClick={closeDialog}>Close</Button>
      <Button primary icon={Download} disabled={errors.length > 0 || source !== latest} onClick={download}>
        Download zip
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title="Export as a Claude Code plugin"
      description="The plugin, in a marketplace of its own. These fields are kept in troupe.yaml."
      footer={footer}
    >
      {config ? (
        <div className="package">
          <ManifestForm config={config} />
          <Result files={files} within={pluginFolder(manifest)} notes={notes}>
            {obstacle}
          </Result>
        </div>
      ) : (
        obstacle
      )}
    </Dialog>
  );
}
