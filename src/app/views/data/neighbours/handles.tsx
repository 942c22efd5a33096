import { ViewportPortal } from '@xyflow/react';
import { Minus } from 'lucide-react';
import type { FocusEvent, KeyboardEvent } from 'react';
import { type Heading, stepFrom } from '../../../../graphol/assertions/stepping';
import type { Box } from '../../../../graphol/model';
import { left, polyline, top } from '../../../../graphol/notation/geometry';
import type { Graph } from '../../../../rdf/graph';
import type { Term } from '../../../../rdf/term';
import { hrefOfClassDiagram } from '../terms';
import { nameOn, type Stop, spokenName } from './captions';
import type { Picture } from './use-picture';

interface HandlesProps {
  readonly picture: Picture;
  readonly schema: Graph;
  readonly selected: Stop;
  /** The individuals that the user has unfolded. */
  readonly unfolded: ReadonlySet<Term>;
  readonly onSelect: (stop: Stop) => void;
  /** The keyboard has gone to this box, which may be out of sight. */
  readonly onReach: (box: Box) => void;
  readonly onActivate: (stop: Stop) => void;
}

const HEADINGS: Readonly<Record<string, Heading>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

export function focusHandle(within: Element | null, id: string): void {
  const handles = within?.querySelectorAll<HTMLElement>('[data-part]') ?? [];
  [...handles].find((handle) => handle.dataset.part === id)?.focus({ preventScroll: true });
}

/** A button or a link over each individual, class, value and gap. Together they are one stop for the Tab key. */
export function Handles({ picture, schema, selected, unfolded, onSelect, onReach, onActivate }: HandlesProps) {
  const { plan, drawing, notation } = picture;
  const stops = plan.parts.filter((part) => part.kind !== 'link');

  function handleOf(stop: Stop) {
    const box = drawing.boxes.get(stop.id);
    if (!box) return null;
    const shared = {
      className: `handle ${stop.kind}`,
      style: { translate: `${left(box)}px ${top(box)}px`, width: box.width, height: box.height },
      tabIndex: stop.id === selected.id ? 0 : -1,
      'data-part': stop.id,
      'data-selected': stop.id === selected.id,
      'aria-label': spokenName(stop, plan),
      onFocus({ target }: FocusEvent) {
        onSelect(stop);
        // A frame later, since showing a long value below the diagram takes some of its room.
        if (target.matches(':focus-visible')) requestAnimationFrame(() => onReach(box));
      },
      onKeyDown(event: KeyboardEvent) {
        const heading = HEADINGS[event.key];
        if (!heading || event.altKey || event.metaKey) return;
        event.preventDefault();
        const next = stepFrom(stop, heading, stops, drawing);
        if (next) focusHandle(event.currentTarget.parentElement, next.id);
      },
    };
    if (stop.kind === 'gap') {
      return (
        <button key={stop.id} type="button" {...shared} title="Draw more of these" onClick={() => onActivate(stop)}>
          {stop.text}
        </button>
      );
    }

    const name = nameOn(plan, stop.term);
    const href = stop.kind === 'class' && hrefOfClassDiagram(stop.term, schema);
    if (href) return <a key={stop.id} {...shared} href={href} draggable={false} title={`Show ${name} in the model`} />;

    const isNeighbour = stop.kind === 'individual' && stop.owner !== undefined;
    const isUnfolded = isNeighbour && unfolded.has(stop.term);
    const hidden = isNeighbour ? (plan.hidden.get(stop.term) ?? 0) : 0;
    return (
      <button
        key={stop.id}
        type="button"
        {...shared}
        title={name}
        aria-current={stop.owner === undefined}
        aria-expanded={isUnfolded || hidden > 0 ? isUnfolded : undefined}
        onClick={() => onActivate(stop)}
      >
        {isUnfolded && (
          <span className="fold-sign">
            <Minus aria-hidden />
          </span>
        )}
        {!isUnfolded && hidden > 0 && <span className="fold-sign">+{hidden.toLocaleString('en')}</span>}
      </button>
    );
  }

  return (
    <ViewportPortal>
      <svg className={`leaders ${notation}`} aria-hidden>
        <path d={drawing.leaders.map(polyline).join('')} />
      </svg>
      <div className="handles">{stops.map(handleOf)}</div>
    </ViewportPortal>
  );
}
