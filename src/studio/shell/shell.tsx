import './shell.css';
import { Outlet } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { Dialogs } from './dialogs';
import { DropVeil } from './drop-veil';
import { ProblemsPanel } from './problems-panel';
import { SaveAlert } from './save-alert';
import { SettingsAlert } from './settings-alert';
import { Sidebar } from './sidebar';
import { StatusBar } from './status-bar';
import { Toaster } from './toaster';
import { TopBar } from './top-bar';

export function Shell(): ReactNode {
  const [showsProblems, setShowsProblems] = useState(false);
  return (
    <div className="shell">
      <TopBar />
      <SaveAlert />
      <SettingsAlert />
      <div className="shell-body">
        <Sidebar />
        <main>
          <Outlet />
          {showsProblems && <ProblemsPanel />}
        </main>
      </div>
      <StatusBar showsProblems={showsProblems} onToggleProblems={() => setShowsProblems(!showsProblems)} />
      <Dialogs />
      <DropVeil />
      <Toaster />
    </div>
  );
}
