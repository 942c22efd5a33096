import { counted } from '../../../../base/wording';
import { partOf } from '../../../../graphol/edit/clipboard';
import { addFigure } from '../../../../graphol/edit/recipes';
import { type Diagram, isTermNode } from '../../../../graphol/model';
import { Button, IconButton } from '../../../ui/button';
import { Section } from '../../../ui/workspace';
import { figureActions } from '../commands/figure-dialog';
import { arrangeActions, routeActions, TIDY } from '../commands/menus';
import { draw } from '../session';
import { useLook } from '../vocabulary';
import { Colours } from './colours';
import { Heading } from './heading';
import { Reading } from './sentences';

export function GroupPanel({ diagram, items }: { readonly diagram: Diagram; readonly items: readonly string[] }) {
  const { nameOf } = useLook();
  const { nodes } = partOf(diagram, items);
  const terms = nodes
    .filter(isTermNode)
    .sort((a, b) => (nodes.length === 2 ? items.indexOf(a.id) - items.indexOf(b.id) : 0));
  const [first, ...others] = terms;
  const [second] = others;
  const alike =
    first &&
    second &&
    terms.length === nodes.length &&
    others.every(({ kind, iri }) => kind === first.kind && iri !== first.iri);
  const offers = alike ? figureActions(first, second) : [];
  const property = terms.length === 2 && offers.find(({ make }) => make === 'property');
  const edges = items.length - nodes.length;
  return (
    <>
      <Heading
        title={[nodes.length && counted(nodes.length, 'node'), edges && counted(edges, 'edge')]
          .filter(Boolean)
          .join(', ')}
      >
        {first && offers.some(({ make }) => make === 'disjoint') && (
          <Button
            onClick={() =>
              draw('Make disjoint', (current) =>
                addFigure(current, first, { make: 'disjoint', iris: others.map(({ iri }) => iri) }),
              )
            }
          >
            Make disjoint
          </Button>
        )}
        {first && second && property && (
          <Button onClick={property.run}>
            <span className="truncate">
              Add property from {nameOf(first.iri)} to {nameOf(second.iri)}
            </span>
          </Button>
        )}
      </Heading>
      <Reading diagram={diagram} items={items} />
      <Section title="Arrange">
        {nodes.length > 1 && (
          <div className="icon-row">
            {arrangeActions(items, nodes.length).map(
              ({ label, icon, disabled, run }) =>
                icon && <IconButton key={label} icon={icon} label={label} disabled={disabled} onClick={run} />,
            )}
          </div>
        )}
        <div className="quick-actions">
          {[...(nodes.length > 1 ? [TIDY] : []), ...routeActions(items)].map(({ label, keys, icon, run }) => (
            <Button key={label} icon={icon} title={`${label} (${keys})`} onClick={run}>
              {label}
            </Button>
          ))}
        </div>
        {first && <Colours items={items} color={first.color} />}
      </Section>
    </>
  );
}
