import { useRouter } from '@tanstack/react-router';
import { CircleAlert } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { messageOf } from '../../core/problem';
import { historyStore } from '../state/store';
import { downloadSource } from '../transfer/download-source';
import { Button, LinkButton } from './button';
import { Empty } from './empty';
import { isLoadFailure, LOAD_FAILURE } from './load-failures';
import { PlainDialog } from './plain-dialog';

export interface FailureProps {
  /** What failed, as the start of a sentence. */
  name: string;
  /** `none` is for a part whose failure other parts report too. */
  shape?: 'panel' | 'bar' | 'dialog' | 'none';
  error: unknown;
  retry: () => void;
  /** For a dialog that `openDialog` did not open. */
  onClose?: () => void;
}

/**
 * Stands in for a part that threw. It reads nothing that is built from the source, as the build may be what threw, and
 * needs no code that has yet to download.
 */
export function Failure({ name, shape = 'panel', error, retry, onClose }: FailureProps): ReactNode {
  const router = useRouter();
  const needsReload = isLoadFailure(error);
  // An undo, an edit or another address may well take the cause away.
  const mayPass = !needsReload || shape !== 'dialog';
  useEffect(() => (mayPass ? historyStore.subscribe(retry) : undefined), [mayPass, retry]);
  useEffect(
    () => (mayPass ? router.subscribe('onResolved', ({ hrefChanged }) => hrefChanged && retry()) : undefined),
    [mayPass, router, retry],
  );

  const title = `${name} could not be shown`;
  const reason = needsReload
    ? `${LOAD_FAILURE} Trying again reloads the page.`
    : `Your project is unharmed. ${messageOf(error)}`;
  const Control = shape === 'bar' ? LinkButton : Button;
  const actions = (
    <>
      <Control onClick={() => (needsReload ? location.reload() : retry())}>Try again</Control>
      <Control onClick={downloadSource}>Download the source</Control>
    </>
  );
  switch (shape) {
    case 'none':
      return null;
    case 'dialog':
      return <PlainDialog title={title} description={reason} footer={actions} onClose={onClose} />;
    case 'bar':
      return (
        <div className="notice failure-bar" data-tone="danger" role="alert" title={reason}>
          <CircleAlert />
          <span className="truncate">
            {title}.{needsReload && ` ${LOAD_FAILURE}`}
          </span>
          {actions}
        </div>
      );
    case 'panel':
      return (
        <div className="failure" role="alert">
          <Empty icon={CircleAlert} title={title} actions={actions}>
            {reason}
          </Empty>
        </div>
      );
  }
}
