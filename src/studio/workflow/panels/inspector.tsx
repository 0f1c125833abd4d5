import './panels.css';
import { type ReactNode, Suspense, useEffect } from 'react';
import { usePlace } from '../../state/location';
import { Loading } from '../../ui/empty';
import { definePart, usePart } from '../../ui/part';
import { useCanvas } from '../context';
import { focusInspector } from '../use-keys';
import { NewLabel, useNewHandoff } from './new-label';
import { Overview } from './overview';

const SUBJECT = definePart(() => import('./subject'));
const LOADING = <Loading>Loading the form…</Loading>;

export function Inspector(): ReactNode {
  const { nodes, edge } = useCanvas().selection;
  const hasSubject = usePlace().item !== undefined || edge !== undefined || nodes.length > 1;
  return (
    <div className="pane inspector">
      <Suspense fallback={LOADING}>{hasSubject ? <LoadedSubject /> : <Overview />}</Suspense>
    </div>
  );
}

function LoadedSubject(): ReactNode {
  const code = usePart(SUBJECT);
  const newHandoff = useNewHandoff()?.id;
  useEffect(() => {
    if (newHandoff) focusInspector();
  }, [newHandoff, code]);
  if (code) return <code.Subject />;
  return (
    <>
      <NewLabel />
      {LOADING}
    </>
  );
}
