import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './ui/tokens.css';
import './ui/controls.css';
import './ui/overlays.css';
// Many screens use the classes of these.
import './drift/drift.css';
import './preview/preview.css';
import './edit/edit.css';
import './fidelity/fidelity.css';
import { RouterProvider } from '@tanstack/react-router';
import { FolderLock } from 'lucide-react';
import { StrictMode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import type { Progress } from '../core/progress';
import { fenceRequests } from './github/host';
import { keepOffline } from './offline/register';
import { createStudioRouter } from './router';
import { startAutosave } from './state/autosave';
import { COMPILER, warmCompiler } from './state/compiler';
import { SERVED } from './state/served';
import { currentWorkspace } from './state/store';
import { followSystemTheme } from './state/theme';
import { isSmall } from './state/workspace';
import { Empty } from './ui/empty';
import { RELOAD_TO_LOAD } from './ui/load-failures';
import { ProgressBar } from './ui/progress-bar';

async function openProject(): Promise<string | undefined> {
  if (!SERVED) return startAutosave().then(() => undefined);
  const serving = await import('./state/serving').catch(() => undefined);
  return serving ? serving.startServing(SERVED) : RELOAD_TO_LOAD;
}

/** Read in one go, a large project would freeze the page. So it waits for the compiler, and is read in slices. */
async function readWithProgress(root: Root): Promise<void> {
  const onProgress = (progress: Progress): void =>
    root.render(
      <main className="shell">
        <div className="waiting-room">
          <ProgressBar progress={progress} />
        </div>
      </main>,
    );
  // The shell reports a compiler that did not download.
  await warmCompiler({ onProgress }).catch(() => undefined);
  await COMPILER.load();
}

async function start(container: HTMLElement): Promise<void> {
  fenceRequests();
  followSystemTheme();
  const failure = await openProject();
  keepOffline();
  const root = createRoot(container);
  if (!isSmall(currentWorkspace())) await readWithProgress(root);
  root.render(
    <StrictMode>
      {failure ? (
        <main className="shell">
          <Empty icon={FolderLock} title="The folder cannot be opened">
            {failure}
          </Empty>
        </main>
      ) : (
        <RouterProvider router={createStudioRouter()} />
      )}
    </StrictMode>,
  );
}

void start(document.getElementById('root') ?? document.body);
