import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';

interface WorkspaceProps {
  readonly list?: ReactNode;
  readonly inspector?: ReactNode;
  readonly children: ReactNode;
}

/** The frame of every view. Each pane is a flex column: put a `.toolbar` and a `.scroll` in it. */
export function Workspace({ list, inspector, children }: WorkspaceProps) {
  return (
    <div className="workspace">
      {list && (
        <SidePane side="left" label="List">
          {list}
        </SidePane>
      )}
      <div className="pane work">{children}</div>
      {inspector && (
        <SidePane side="right" label="Inspector">
          {inspector}
        </SidePane>
      )}
    </div>
  );
}

const [NARROWEST, WIDEST] = [180, 640];

function SidePane({ side, label, children }: { side: 'left' | 'right'; label: string; children: ReactNode }) {
  const pane = useRef<HTMLElement>(null);
  const [width, setWidth] = useState<number>();
  /** Moves the pane's inner edge to where `place` puts it, given where it is. */
  const moveEdge = (place: (x: number) => number) => {
    const box = pane.current?.getBoundingClientRect();
    if (!box) return;
    const wanted = side === 'left' ? place(box.right) - box.left : box.right - place(box.left);
    setWidth(Math.round(Math.min(WIDEST, Math.max(NARROWEST, wanted))));
  };
  return (
    <section ref={pane} className={`pane ${side}`} aria-label={label} style={{ width }}>
      {children}
      <hr
        className="pane-grip"
        tabIndex={0}
        aria-label={side === 'left' ? 'Width of the left pane' : 'Width of the right pane'}
        aria-orientation="vertical"
        aria-valuemin={NARROWEST}
        aria-valuemax={WIDEST}
        aria-valuenow={width ?? 280}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) =>
          event.currentTarget.hasPointerCapture(event.pointerId) && moveEdge(() => event.clientX)
        }
        onKeyDown={({ key }) =>
          /^Arrow(Left|Right)$/.test(key) && moveEdge((x) => x + (key === 'ArrowLeft' ? -24 : 24))
        }
        onDoubleClick={() => setWidth(undefined)}
      />
    </section>
  );
}

/** A titled block of an inspector or a form. */
export function Section({ title, actions, children }: { title: string; actions?: ReactNode; children?: ReactNode }) {
  return (
    <div className="section">
      <div className="row">
        <h3 className="grow truncate">{title}</h3>
        {actions}
      </div>
      {children}
    </div>
  );
}

interface EmptyProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

export function Empty({ icon: Icon, title, children, actions }: EmptyProps) {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden />}
      <h3>{title}</h3>
      {children && <p>{children}</p>}
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}
