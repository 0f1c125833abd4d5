import { type CSSProperties, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { useDrawnScreen } from '../state/location';
import { preference } from '../state/preferences';
import { Boundary } from './boundary';
import { type Extent, SplitHandle } from './split-handle';

/** Pixels as a number, which a side keeps when the window changes, or a percentage. */
type Size = number | `${number}%`;

interface SplitProps {
  /** With nothing here, `end` has all the room. */
  start: ReactNode;
  end: ReactNode;
  /** One side has a size, and the other takes the rest. */
  startSize?: Size;
  endSize?: Size;
  startMin?: number;
  endMin?: number;
  /** The name under which the sizes are remembered, if not the screen's. */
  name?: string;
  /** Names the handle. */
  label?: string;
}

export function Split({
  start,
  end,
  startSize,
  endSize,
  startMin = 240,
  endMin = 260,
  name,
  label = 'Resize the panes',
}: SplitProps): ReactNode {
  const screen = useDrawnScreen();
  const key = `split.${name ?? screen}`;
  const startId = useId();
  const whole = useRef<HTMLDivElement>(null);
  const first = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<Size>();
  const [extent, setExtent] = useState<Extent>();
  const [hasStart, sizesStart, usual] = [Boolean(start), endSize === undefined, endSize ?? startSize ?? '50%'];
  const isInPixels = typeof usual === 'number';

  useLayoutEffect(() => {
    const [room, pane, stored] = [whole.current, first.current, preference(key)];
    if (!room || !pane) return undefined;
    const percentage = Number(stored.read());
    let restored = percentage > 0 && percentage < 100 ? percentage / 100 : undefined;
    // A split around this one has yet to take its own size, so pixels are worked out once all are laid out.
    if (restored !== undefined) setChosen(`${sizesStart ? percentage : 100 - percentage}%`);
    const observer = new ResizeObserver(() => {
      const width = room.clientWidth;
      if (width === 0) return;
      if (restored !== undefined) setChosen(sizeAt(restored, room, sizesStart, isInPixels));
      const share = pane.getBoundingClientRect().width / width;
      const scale = Math.max(width, startMin + endMin);
      setExtent({ share, least: startMin / scale, most: 1 - endMin / scale, width });
      // Pixels are another share of another window.
      if (restored === undefined && stored.read() !== undefined) stored.write(percentOf(share));
      restored = undefined;
    });
    observer.observe(room);
    observer.observe(pane);
    return () => observer.disconnect();
  }, [key, hasStart, sizesStart, isInPixels, startMin, endMin]);

  function choose(share: number | undefined): void {
    preference(key).write(share === undefined ? undefined : percentOf(share));
    setChosen(share === undefined || !whole.current ? undefined : sizeAt(share, whole.current, sizesStart, isInPixels));
  }

  // Where both minimums do not fit, each side gives way in proportion.
  const styleOf = (least: number, isSized: boolean): CSSProperties => ({
    minWidth: `min(${least}px, ${percentOf(least / (startMin + endMin + 1))}%)`,
    flexGrow: isSized ? 0 : 1,
    flexBasis: isSized ? (chosen ?? usual) : 0,
  });
  return (
    <div ref={whole} className="split">
      {hasStart && (
        <>
          <div ref={first} id={startId} className="pane" style={styleOf(startMin, sizesStart)}>
            <Boundary name="This panel">{start}</Boundary>
          </div>
          <SplitHandle label={label} controls={startId} extent={extent} onMove={choose} />
        </>
      )}
      <div className="pane" style={styleOf(endMin, hasStart && !sizesStart)}>
        <Boundary name="This panel">{end}</Boundary>
      </div>
    </div>
  );
}

const percentOf = (share: number): string => (share * 100).toFixed(3);

/** The size of the side that has one, when the first side has this share of the room. */
function sizeAt(share: number, { clientWidth: width }: HTMLElement, isStart: boolean, isInPixels: boolean): Size {
  // The handle takes one pixel.
  const pixels = isStart ? share * width : (1 - share) * width - 1;
  return isInPixels ? Math.round(pixels) : `${(pixels / width) * 100}%`;
}
