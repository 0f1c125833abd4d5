import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './ui/tokens.css';
import './ui/controls.css';
import './ui/overlays.css';
import { RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { router } from './router';
import { startAutosave } from './state/autosave';
import { followSystemTheme } from './state/theme';

async function start(container: HTMLElement): Promise<void> {
  followSystemTheme();
  await startAutosave();
  createRoot(container).render(
    <StrictMode>
      <RouterProvider router={router} />
    </StrictMode>,
  );
}

void start(document.getElementById('root') ?? document.body);
