import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { closeDialog } from '../state/overlays';
import { IconButton } from './button';
import { useReturnFocus } from './use-return-focus';

interface DialogProps {
  title: string;
  description: ReactNode;
  wide?: boolean;
  footer?: ReactNode;
  /** For a dialog that its screen keeps open, and not `openDialog`. */
  onClose?: () => void;
  children?: ReactNode;
}

export function Dialog({ title, description, wide, footer, onClose = closeDialog, children }: DialogProps): ReactNode {
  const returnFocus = useReturnFocus();
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="scrim">
          <Primitive.Content
            className={wide ? 'dialog wide' : 'dialog'}
            onOpenAutoFocus={focusFirstField}
            onCloseAutoFocus={returnFocus}
          >
            <header>
              <div className="grow">
                <Primitive.Title>{title}</Primitive.Title>
                <Primitive.Description className="muted">{description}</Primitive.Description>
              </div>
              <IconButton icon={X} label="Close" onClick={onClose} />
            </header>
            <div className="dialog-body">{children}</div>
            {footer && <footer>{footer}</footer>}
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

function focusFirstField(event: Event): void {
  const dialog = event.currentTarget as HTMLElement;
  const field = dialog.querySelector<HTMLInputElement>('input.input');
  event.preventDefault();
  (field ?? dialog).focus();
  // What the user has begun to type is carried on with. Anything else is typed over.
  if (field?.dataset.begun === 'true') field.setSelectionRange(field.value.length, field.value.length);
  else field?.select();
}
