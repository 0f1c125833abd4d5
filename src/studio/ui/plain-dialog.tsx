import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useId, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { closeDialog } from '../state/overlays';
import { IconButton } from './button';
import { useReturnFocus } from './use-return-focus';

interface PlainDialogProps {
  title: string;
  description?: ReactNode;
  className?: string;
  footer?: ReactNode;
  onClose?: () => void;
  children?: ReactNode;
}

/** The browser's own dialog, which needs no download. It is for waiting on other code, and for when that does not come. */
export function PlainDialog({
  title,
  description,
  className = '',
  footer,
  onClose = closeDialog,
  children,
}: PlainDialogProps): ReactNode {
  const id = useId();
  const frame = useRef<HTMLDialogElement>(null);
  const returnFocus = useEffectEvent(useReturnFocus());
  useLayoutEffect(() => {
    frame.current?.showModal();
    (frame.current?.querySelector('input') ?? frame.current)?.focus();
  }, []);
  useEffect(() => () => void setTimeout(() => returnFocus()), []);
  return createPortal(
    <dialog
      ref={frame}
      // oxlint-disable-next-line jsx-a11y/no-redundant-roles -- the keys look for this attribute to tell that a dialog is open
      role="dialog"
      className={`dialog ${className}`}
      aria-labelledby={id}
      tabIndex={-1}
      closedby="any"
      onClose={onClose}
    >
      <header>
        <div className="grow">
          <h2 id={id}>{title}</h2>
          {description && <p className="muted">{description}</p>}
        </div>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <div className="dialog-body">{children}</div>
      {footer && <footer>{footer}</footer>}
    </dialog>,
    document.body,
  );
}
