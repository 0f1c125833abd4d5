import { type ReactNode, useEffect } from 'react';
import { setFields } from '../../edit/actions';
import { useCanvas } from '../context';
import { focusInspector } from '../use-keys';

/** The label of a handoff that was just drawn is typed at once. This takes it until the link's form has downloaded. */
export function NewLabel(): ReactNode {
  const { scene, selection } = useCanvas();
  const link = scene.whole.links.find(({ id, type }) => id === selection.edge && type === 'handoff');
  const owner = selection.isEdgeNew ? link && scene.team.get(link.from) : undefined;
  const handoff = link && owner?.handoffs?.[link.index];
  const wanted = handoff && link.id;
  useEffect(() => {
    if (wanted) focusInspector();
  }, [wanted]);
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
        />
      </label>
    </div>
  );
}
