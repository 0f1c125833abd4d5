import { type ReactNode } from 'react';
import type { Link } from '../../../core/workflow/graph';
import { setFields } from '../../edit/actions';
import { useCanvas } from '../context';

/** The handoff that was just drawn, for as long as its label is to have the focus. */
export function useNewHandoff(): Link | undefined {
  const { scene, selection } = useCanvas();
  if (!selection.isEdgeNew) return undefined;
  return scene.whole.links.find(({ id, type }) => id === selection.edge && type === 'handoff');
}

/** The label of a handoff that was just drawn is typed at once. This takes it until the link's form has downloaded. */
export function NewLabel(): ReactNode {
  const { scene, selection } = useCanvas();
  const link = useNewHandoff();
  const owner = link && scene.team.get(link.from);
  const handoff = link && owner?.handoffs?.[link.index];
  if (!link || !owner || !handoff) return null;

  const change = (text: string): void =>
    setFields(owner, { handoffs: owner.handoffs?.with(link.index, { ...handoff, label: text || undefined }) }, true);
  return (
    <div className="form">
      <label className="caption">
        <span>Label</span>
        <input
          className="input"
          autoComplete="off"
          value={handoff.label ?? ''}
          onChange={({ target }) => change(target.value)}
          onBlur={selection.leaveEdge}
        />
      </label>
    </div>
  );
}
