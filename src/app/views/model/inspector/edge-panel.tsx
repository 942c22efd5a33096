import { applyPatch } from '../../../../graphol/edit/patch';
import type { Diagram, DiagramEdge, EdgeKind } from '../../../../graphol/model';
import { EDGE_KINDS } from '../../../../graphol/notation/edge-kinds';
import { amend } from '../../../../graphol/optional';
import { wiringOf } from '../../../../graphol/wiring';
import { describe } from '../../../diagram/elements';
import { Button } from '../../../ui/button';
import { Select } from '../../../ui/fields';
import { changeEdgeKind, reverseAction, routeActions } from '../commands/menus';
import { draw, select } from '../session';
import { useLook } from '../vocabulary';
import { Annotations } from './annotations';
import { Heading } from './heading';
import { Reading } from './sentences';

export function EdgePanel({ diagram, edge }: { readonly diagram: Diagram; readonly edge: DiagramEdge }) {
  const look = useLook();
  const end = (title: string, id: string) => {
    const node = wiringOf(diagram).node(id);
    return (
      <p>
        <span className="muted">{title}</span>{' '}
        <button type="button" className="link-button" onClick={() => select([id])}>
          {node && describe(node, look)}
        </button>
      </p>
    );
  };
  return (
    <>
      <Heading kind={edge.kind} title={EDGE_KINDS[edge.kind].title}>
        {end('From', edge.source)}
        {end('To', edge.target)}
        <Select
          label="Kind"
          value={edge.kind}
          options={(Object.keys(EDGE_KINDS) as EdgeKind[]).map((value) => ({ value, label: EDGE_KINDS[value].title }))}
          onChange={(kind) => changeEdgeKind(edge, kind)}
        />
        <div className="quick-actions">
          {[reverseAction(edge), ...routeActions([edge.id])].map(({ label, keys, icon, run }) => (
            <Button key={label} icon={icon} title={`${label} (${keys})`} onClick={run}>
              {label}
            </Button>
          ))}
        </div>
      </Heading>
      <Reading diagram={diagram} items={[edge.id]} />
      {edge.kind !== 'input' && (
        <Annotations
          annotations={edge.annotations}
          onChange={(annotations) =>
            draw('Annotate', (current) => applyPatch(current, { edges: [amend(edge, { annotations })] }))
          }
        />
      )}
    </>
  );
}
