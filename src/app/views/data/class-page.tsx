import { Plus, Shapes } from 'lucide-react';
import { useMemo } from 'react';
import { counted } from '../../../base/wording';
import { className } from '../../../project/forms/class-list';
import { definitionIn, membersOf, statedClasses } from '../../../project/forms/class-page';
import { UNCLASSED } from '../../../project/forms/schema';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';
import { useProject } from '../../store/project';
import { hrefOf, useRoute } from '../../store/route';
import { Button } from '../../ui/button';
import { VirtualList } from '../../ui/virtual-list';
import { Empty } from '../../ui/workspace';
import { addIndividual } from './add-individual';
import { hrefOfClassDiagram, tabForIndividual } from './terms';
import { useOwnTriples } from './use-own-triples';

const ABOUT_UNCLASSED = 'Every individual is a Thing. These are the ones that have no other class.';

/** A class with its individuals, those of its subclasses included. */
export function ClassPage({ type, schema }: { readonly type: Term; readonly schema: Graph }) {
  const data = useProject((project) => project.data);
  const tab = useRoute(({ params }) => tabForIndividual(params));
  const ownTriples = useOwnTriples();
  const members = useMemo(() => membersOf(type, data, schema, ownTriples), [type, data, schema, ownTriples]);
  const graphs = [schema, data];
  const name = className(graphs, type);
  const definition = type === UNCLASSED ? ABOUT_UNCLASSED : definitionIn(graphs, type);
  const diagram = hrefOfClassDiagram(type, schema);
  const addLabel = type === UNCLASSED ? 'New individual' : `New ${name}`;
  return (
    <section className="class-page" aria-label={`Class ${name}`}>
      <div className="section">
        <div className="row wrap">
          <h2 className="grow">{name}</h2>
          {diagram && (
            <a className="button" href={diagram}>
              <Shapes aria-hidden />
              Show in the model
            </a>
          )}
          <Button variant="primary" icon={Plus} title={addLabel} onClick={() => addIndividual(type)}>
            <span className="truncate">{addLabel}</span>
          </Button>
        </div>
        <code className="muted">{type}</code>
        {definition && <p className="definition">{definition}</p>}
        {!diagram && type !== UNCLASSED && <p className="muted">No ontology of this project declares this class.</p>}
      </div>
      {members.length === 0 ? (
        <Empty title="No individuals yet">
          Nothing is stated to be in this class or in a subclass. Add one with “{addLabel}”, or open a file of data.
        </Empty>
      ) : (
        <>
          <div className="row padded">
            <h3>{counted(members.length, 'individual')}</h3>
            {type !== UNCLASSED && <span className="muted">Subclasses included</span>}
          </div>
          <VirtualList label="Individuals" items={members} keyOf={({ individual }) => individual}>
            {({ individual, name: memberName }) => {
              const classes = statedClasses([data, schema], individual);
              const listedUnder = classes.includes(type) ? type : (classes[0] ?? type);
              return (
                <a
                  className="list-item"
                  href={hrefOf('data', { class: listedUnder, individual, tab })}
                  title={memberName}
                >
                  <span className="grow truncate">{memberName}</span>
                  <span className="muted truncate classes">
                    {classes.map((each) => nameIn(graphs, each)).join(', ')}
                  </span>
                </a>
              );
            }}
          </VirtualList>
        </>
      )}
    </section>
  );
}
