import { useReactFlow } from '@xyflow/react';
import { type RefObject, useEffect, useRef, useState } from 'react';
import { distance } from '../../../../graphol/notation/geometry';
import type { Gesture, Preview } from './gestures';

const DRAG_PIXELS = 3;
const EDGE_PIXELS = 16;
const SCROLL_PIXELS = 10;

export type Begin = (down: { clientX: number; clientY: number }, make: () => Gesture, onClick?: () => void) => void;

/** Follows a press until it is let go or Escape is pressed. Near the frame's edge the view scrolls along. */
export function useGesture(frame: RefObject<HTMLElement | null>): [Preview | undefined, Begin] {
  const flow = useReactFlow();
  const [preview, setPreview] = useState<Preview>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const begin: Begin = (down, make, onClick) => {
    running.current?.abort();
    running.current = new AbortController();
    const controller = running.current;
    const { signal } = controller;
    const bounds = frame.current?.getBoundingClientRect() ?? new DOMRect();
    const start = { x: down.clientX, y: down.clientY };
    let gesture: Gesture | undefined;
    let latest: Preview | undefined;
    let pointer = { ...start, free: false };
    const show = () => {
      const { x, y, zoom } = flow.getViewport();
      latest = gesture?.(
        { x: (pointer.x - bounds.left - x) / zoom, y: (pointer.y - bounds.top - y) / zoom },
        pointer.free,
      );
      setPreview(latest);
    };
    const scroll = () => {
      if (signal.aborted) return;
      const push = (at: number, from: number, to: number) =>
        SCROLL_PIXELS * (Number(at < from + EDGE_PIXELS) - Number(at > to - EDGE_PIXELS));
      const [across, along] = [push(pointer.x, bounds.left, bounds.right), push(pointer.y, bounds.top, bounds.bottom)];
      if (across || along) {
        const { x, y, zoom } = flow.getViewport();
        flow.setViewport({ x: x + across, y: y + along, zoom });
        show();
      }
      requestAnimationFrame(scroll);
    };
    const stop = () => {
      controller.abort();
      setPreview(undefined);
    };
    const move = (event: PointerEvent) => {
      pointer = { x: event.clientX, y: event.clientY, free: event.altKey };
      if (!gesture && distance(pointer, start) < DRAG_PIXELS) return;
      if (!gesture) requestAnimationFrame(scroll);
      gesture ??= make();
      show();
    };
    const release = () => {
      stop();
      (latest?.finish ?? onClick)?.();
    };
    // Any other key would edit the diagram under the gesture.
    const key = (event: KeyboardEvent) => {
      if (!gesture) return;
      event.stopPropagation();
      if (event.key === 'Escape') stop();
    };
    addEventListener('pointermove', move, { signal });
    addEventListener('pointerup', release, { signal });
    addEventListener('pointercancel', stop, { signal });
    addEventListener('keydown', key, { signal, capture: true });
  };
  return [preview, begin];
}
