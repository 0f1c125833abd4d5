import { type ComponentProps, type ReactNode, Suspense } from 'react';
import { type OpenDialog, useOverlays } from '../state/overlays';
import { Boundary } from '../ui/boundary';
import { definePart, usePart } from '../ui/part';
import { PlainDialog } from '../ui/plain-dialog';
import type { OtherDialog } from './other-dialogs';
import { QuickCreate, QuickPalette, QuickRename } from './quick-dialogs';

const OTHERS = definePart(() => import('./other-dialogs'));

/** It keeps the keys from the page behind, and Escape calls the dialog off. */
const LOADING = (
  <PlainDialog title="Loading…" description="This opens as soon as it has downloaded." className="belated" />
);

export function Dialogs(): ReactNode {
  const dialog = useOverlays((state) => state.dialog);
  return (
    dialog && (
      <Boundary key={dialog.type} name="This dialog" shape="dialog">
        <Suspense fallback={LOADING}>
          <Chosen dialog={dialog} />
        </Suspense>
      </Boundary>
    )
  );
}

function Chosen({ dialog }: { dialog: OpenDialog }): ReactNode {
  if (dialog.type === 'palette') return <QuickPalette {...dialog} />;
  if (dialog.type === 'rename') return <QuickRename {...dialog} />;
  if (dialog.type === 'create' && dialog.kind !== 'skills') return <QuickCreate {...dialog} />;
  return <Other dialog={dialog} />;
}

function Other({ dialog }: ComponentProps<typeof OtherDialog>): ReactNode {
  const code = usePart(OTHERS);
  return code ? <code.OtherDialog dialog={dialog} /> : LOADING;
}
