import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSaveState } from '../state/autosave';
import { openDialog } from '../state/overlays';

export function SaveAlert(): ReactNode {
  const state = useSaveState();
  if (state.status !== 'failed') return null;
  return (
    <div className="notice" data-tone="danger" role="alert">
      <CircleAlert />
      <span className="grow">
        <strong>Your changes are not being saved.</strong> {state.reason}
      </span>
      {state.retry && (
        <button type="button" className="link" onClick={state.retry}>
          Try again
        </button>
      )}
      <button type="button" className="link" onClick={() => openDialog({ type: 'export' })}>
        Export your work
      </button>
    </div>
  );
}
