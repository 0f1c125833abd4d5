import './shell.css';
import { Outlet } from '@tanstack/react-router';
import { lazy, type ReactNode, Suspense } from 'react';
import { Shortcuts } from '../actions/shortcuts';
import { hasSidebar, useDrawnScreen } from '../state/location';
import { useOverlays } from '../state/overlays';
import { SERVED } from '../state/served';
import { useHistory } from '../state/store';
import { Boundary } from '../ui/boundary';
import { Split } from '../ui/split';
import { useSidebarHidden } from '../ui/switches';
import { Dialogs } from './dialogs';
import { DropVeil } from './drop-veil';
import { FolderStart } from './folder-start';
import { LaterParts } from './later-parts';
import { PageTitle } from './page-title';
import { SaveAlert } from './save-alert';
import { SettingsAlert } from './settings-alert';
import { Sidebar } from './sidebar';
import { StatusBar } from './status-bar';
import { Toaster } from './toaster';
import { TopBar } from './top-bar';

const ProblemsPanel = lazy(() => import('../lint/problems-panel'));

export function Shell(): ReactNode {
  const screen = useDrawnScreen();
  const hasSource = useHistory(({ present }) => present.source.size > 0);
  const isSidebarHidden = useSidebarHidden();
  return (
    <div className="shell">
      <Boundary name="The top bar" shape="bar">
        <TopBar />
      </Boundary>
      <Boundary name="The alert about saving" shape="bar">
        <SaveAlert />
      </Boundary>
      <Boundary name="The settings' alert" shape="none">
        {hasSource && <SettingsAlert />}
      </Boundary>
      <Boundary name="Problems and previews" shape="bar">
        <LaterParts />
      </Boundary>
      <main className="shell-body">
        <Split
          name="items"
          label="Resize the item list"
          startSize={228}
          startMin={170}
          endMin={620}
          start={hasSource && hasSidebar(screen) && !isSidebarHidden && <Sidebar />}
          end={<OpenScreen hasSource={hasSource} />}
        />
      </main>
      <Boundary name="The status bar" shape="bar">
        {hasSource && <StatusBar />}
      </Boundary>
      <Dialogs />
      <Boundary name="Shortcuts and messages" shape="bar">
        <Shortcuts />
        <PageTitle />
        <DropVeil />
        <Toaster />
      </Boundary>
    </div>
  );
}

function OpenScreen({ hasSource }: { hasSource: boolean }): ReactNode {
  const showsProblems = useOverlays((state) => state.showsProblems);
  return (
    <>
      {SERVED && !hasSource ? <FolderStart folder={SERVED} /> : <Outlet />}
      {showsProblems && (
        <Boundary name="The problems" shape="bar">
          <Suspense>
            <ProblemsPanel />
          </Suspense>
        </Boundary>
      )}
    </>
  );
}
