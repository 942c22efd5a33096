import { FoldHorizontal, LoaderCircle, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { counted } from '../../../../base/wording';
import type { Notation } from '../../../../graphol/assertions/shapes';
import { MOST_LINKS } from '../../../../project/forms/unfolding';
import { Button, IconButton } from '../../../ui/button';

export interface Zoom {
  readonly by: (factor: number) => void;
  readonly toFit: () => void;
}

interface ToolbarProps {
  readonly name: string;
  /** How many links are on the diagram. */
  readonly drawn: number;
  readonly isBusy: boolean;
  readonly notation: Notation;
  readonly onNotation: (notation: Notation) => void;
  /** Left out when nothing is unfolded. */
  readonly onFoldAll: (() => void) | undefined;
  readonly zoom: Zoom;
}

const ZOOM_STEP = 1.25;

/** The same keys as in the Model view. */
export function zoomByKey({ key, code, shiftKey, ctrlKey, metaKey }: KeyboardEvent, zoom: Zoom): void {
  if (ctrlKey || metaKey) return;
  if (shiftKey && code === 'Digit1') zoom.toFit();
  else if (key === '+' || key === '=') zoom.by(ZOOM_STEP);
  else if (key === '-') zoom.by(1 / ZOOM_STEP);
}

export function Toolbar({ name, drawn, isBusy, notation, onNotation, onFoldAll, zoom }: ToolbarProps) {
  const isSimple = notation === 'simple';
  return (
    <div className="toolbar">
      <h2 className="truncate" title={name}>
        {name}
      </h2>
      <span className="grow muted drawn-count" role="status">
        {drawn >= MOST_LINKS ? `Full at ${counted(drawn, 'link')}` : `${counted(drawn, 'link')} drawn`}
      </span>
      {isBusy && <LoaderCircle className="spin muted" aria-hidden />}
      <Button
        variant="quiet"
        aria-pressed={isSimple}
        title="Show each link as one arrow. This changes nothing."
        onClick={() => onNotation(isSimple ? 'full' : 'simple')}
      >
        Simple view
      </Button>
      <IconButton icon={FoldHorizontal} label="Fold all" disabled={!onFoldAll} onClick={onFoldAll} />
      <IconButton icon={ZoomOut} label="Zoom out" keys="-" onClick={() => zoom.by(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" keys="+" onClick={() => zoom.by(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Zoom to fit" keys="Shift+1" onClick={zoom.toFit} />
    </div>
  );
}
