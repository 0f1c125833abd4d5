import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { own } from '../../core/values';

/** The first side's share of the room, from 0 to 1, with its limits, and the room's width in pixels. */
export interface Extent {
  share: number;
  least: number;
  most: number;
  width: number;
}

interface SplitHandleProps {
  label: string;
  /** The id of the first side. */
  controls: string;
  /** Absent until the sides have been measured. */
  extent: Extent | undefined;
  /** With no share, the sides go back to their usual sizes. */
  onMove: (share: number | undefined) => void;
}

const UNMEASURED: Extent = { share: 0.5, least: 0, most: 1, width: 1 };
const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.05, ArrowRight: 0.05, Home: -1, End: 1 };

export function SplitHandle({ label, controls, extent = UNMEASURED, onMove }: SplitHandleProps): ReactNode {
  const { share, least, most, width } = extent;
  const grip = useRef({ share, x: 0 });
  const moveTo = (wanted: number): void => onMove(Math.min(Math.max(wanted, least), most));

  function onPointerDown({ button, clientX, currentTarget, pointerId }: PointerEvent): void {
    if (button !== 0) return;
    grip.current = { share, x: clientX };
    currentTarget.setPointerCapture(pointerId);
  }
  function onPointerMove({ clientX, currentTarget, pointerId }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) moveTo(grip.current.share + (clientX - grip.current.x) / width);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = own(KEY_STEPS, event.key);
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    moveTo(share + step);
  }

  return (
    <div
      className="split-handle"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <hr> only divides, and this one can be moved
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a separator with a value is a control
      tabIndex={0}
      aria-label={label}
      aria-controls={controls}
      aria-orientation="vertical"
      aria-valuenow={Math.round(share * 100)}
      aria-valuemin={Math.round(least * 100)}
      aria-valuemax={Math.round(most * 100)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onDoubleClick={() => onMove(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}
