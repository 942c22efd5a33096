import { useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import type { Box, Diagram } from '../../graphol/model';
import type { Look } from '../../graphol/names';
import { left, top } from '../../graphol/notation/geometry';
import { layersOf } from '../../graphol/picture/scene';
import { paint } from './paint';

const dark = () => matchMedia('(prefers-color-scheme: dark)');

function onThemeChange(changed: () => void) {
  const [observer, system] = [new MutationObserver(changed), dark()];
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  system.addEventListener('change', changed);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', changed);
  };
}

interface BitmapProps {
  readonly diagram: Diagram;
  readonly look: Look;
  readonly area: Box;
  readonly zoom: number;
}

/** Any number of nodes as one picture, which the browser pans and zooms at no cost per node. */
export function Bitmap({ diagram, look, area, zoom }: BitmapProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useSyncExternalStore(
    onThemeChange,
    () => `${document.documentElement.dataset.theme} ${dark().matches}`,
  );
  useLayoutEffect(() => {
    if (!canvas.current || !theme) return;
    // A bitmap cannot use the theme's variables, so the style sheet hands them over as properties that resolve.
    const { color, borderTopColor, outlineColor } = getComputedStyle(canvas.current);
    const palette = { ink: color, paper: borderTopColor, ground: outlineColor };
    paint(canvas.current, layersOf(diagram, look, area), area, zoom * devicePixelRatio, palette);
  }, [diagram, look, area, zoom, theme]);
  const transform = `translate(${left(area)}px, ${top(area)}px) scale(${1 / zoom})`;
  return (
    <canvas
      ref={canvas}
      className="bitmap"
      style={{ width: area.width * zoom, height: area.height * zoom, transform }}
    />
  );
}
