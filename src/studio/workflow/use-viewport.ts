import { type FitViewOptions, useReactFlow, useStore } from '@xyflow/react';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Positions } from '../../core/source/layout';
import { usePlace } from '../state/location';
import { NODE } from './geometry';

export const FIT: FitViewOptions = { maxZoom: 1, padding: { x: '32px', y: '64px' } };

/** How long the view takes to move, in milliseconds. */
export const GLIDE = window.matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 180;

/** Any smaller, and a node's text cannot be read. */
export const LEGIBLE_ZOOM = 0.5;

/** A team of this many is still legible when all of it is in view. */
const SMALL_TEAM = 9;

/** Fits the view when the automatic layout changes, and brings the selected agent, or link's agent, into it. */
export function useViewport(positions: Positions, isAutomatic: boolean, linkOwner: string | undefined): void {
  const flow = useReactFlow();
  const selected = usePlace().item?.id ?? (positions.size > SMALL_TEAM ? linkOwner : undefined);
  const width = useStore((state) => state.width);
  const height = useStore((state) => state.height);

  const reveal = useEffectEvent((id: string, room: number) => {
    const point = positions.get(id);
    if (!point || room === 0) return;
    const { x, y, zoom } = flow.getViewport();
    const [left, top] = [point.x * zoom + x, point.y * zoom + y];
    const isInView = left >= 0 && top >= 0 && left + NODE.width * zoom <= room && top + NODE.height * zoom <= height;
    if (isInView && zoom >= LEGIBLE_ZOOM) return;
    void flow.setCenter(point.x + NODE.width / 2, point.y + NODE.height / 2, {
      zoom: Math.max(zoom, 0.8),
      duration: GLIDE,
    });
  });
  useEffect(() => {
    if (selected !== undefined) reveal(selected, width);
  }, [selected, width]);

  const shown = useRef('');
  const follow = useEffectEvent((layout: Positions) => {
    const members = JSON.stringify([...layout.keys()].toSorted());
    // In a large team the user has zoomed in to work, and a new link is no reason to lose the place.
    const keepsPlace = layout.size > SMALL_TEAM && members === shown.current;
    shown.current = members;
    if (selected !== undefined) reveal(selected, width);
    else if (!keepsPlace) void flow.fitView(FIT);
  });
  useEffect(() => {
    if (isAutomatic) follow(positions);
  }, [positions, isAutomatic]);
}
