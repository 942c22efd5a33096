import { Trash2, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ok } from '../../../base/result';
import { linksTo, removeIndividual, setValue } from '../../../project/forms/edits';
import { fieldsOf } from '../../../project/forms/fields';
import { classesIn, closure, propertiesIn } from '../../../project/forms/schema';
import { directSuperclasses } from '../../../project/forms/subclasses';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import { isIri, type Term } from '../../../rdf/term';
import { owl, rdf, rdfs } from '../../../rdf/vocabulary';
import { useFindings, useInferred } from '../../checks/findings';
import { FactActions } from '../../problems/fact-actions';
import { notify } from '../../store/notices';
import { editData, undo, useProject } from '../../store/project';
import { Button } from '../../ui/button';
import { Picker } from '../../ui/picker';
import { SeverityIcon } from '../../ui/severity-icon';
import { Section } from '../../ui/workspace';
import { FieldRow } from './field-row';
import { IriField } from './iri-field';
import { ClassLink, IndividualLink, optionsAmong } from './terms';

const LINKS_SHOWN = 50;

export function IndividualForm({ individual, schema }: { readonly individual: Term; readonly schema: Graph }) {
  const data = useProject((project) => project.data);
  const findings = useFindings().filter(({ focus }) => focus === individual);
  const [added, setAdded] = useState<Term[]>([]);
  const fields = useMemo(() => fieldsOf(individual, data, schema, added), [individual, data, schema, added]);
  const graphs = [data, schema];
  const name = nameIn(graphs, individual);
  const uses = linksTo(data, individual);
  const remove = () => {
    editData(`Delete ${name}`, () => ok(removeIndividual(data, individual)));
    notify(`Deleted ${name}${uses.length > 0 ? ' and the links to it' : ''}.`, {
      action: { label: 'Undo', run: undo },
    });
  };
  return (
    <div className="scroll">
      <div className="individual">
        <div className="section">
          <div className="row">
            <h2 className="grow truncate">{name}</h2>
            <Button variant="quiet" icon={Trash2} disabled={data.outgoing(individual).size === 0} onClick={remove}>
              Delete
            </Button>
          </div>
          <IriField individual={individual} data={data} schema={schema} />
          <Types individual={individual} data={data} schema={schema} />
        </div>
        <div className="section">
          {fields.map((field) => (
            <FieldRow key={field.predicate} field={field} individual={individual} data={data} schema={schema} />
          ))}
          <div className="field-row">
            <span />
            <div className="add-property">
              <Picker
                label="Add another property"
                placeholder="Add another property…"
                value=""
                search={(text) => optionsAmong([rdfs('comment'), ...propertiesIn(schema)], text, graphs)}
                onPick={(property) => setAdded([...added, property])}
              />
            </div>
          </div>
        </div>
        {/* Below the fields, which would otherwise move under the pointer as each check ends. */}
        {findings.length > 0 && (
          <Section title="To put right">
            {findings.map(({ severity, message }, index) => (
              <p key={index} className="row">
                <SeverityIcon severity={severity} /> {message}
              </p>
            ))}
          </Section>
        )}
        {uses.length > 0 && (
          <Section title={`Linked from (${uses.length.toLocaleString('en')})`}>
            {uses.slice(0, LINKS_SHOWN).map(([subject, predicate]) => (
              <div key={`${subject} ${predicate}`} className="field-row">
                <span className="muted truncate">{nameIn(graphs, predicate)}</span>
                <IndividualLink term={subject} graphs={graphs} />
              </div>
            ))}
            {uses.length > LINKS_SHOWN && (
              <p className="muted">The first {LINKS_SHOWN} are shown. A query lists them all.</p>
            )}
          </Section>
        )}
      </div>
    </div>
  );
}

function Types({
  individual,
  data,
  schema,
}: {
  readonly individual: Term;
  readonly data: Graph;
  readonly schema: Graph;
}) {
  const graphs = [schema, data];
  const stated = [...new Set(graphs.flatMap((graph) => graph.objects(individual, rdf('type'))))].filter(
    (type) => type !== owl('NamedIndividual'),
  );
  const above = closure([...stated, ...(useInferred()?.types[individual] ?? [])], (type) =>
    directSuperclasses(graphs, type),
  );
  const inferred = [...above].filter((type) => isIri(type) && !stated.includes(type));
  const change = (before?: Term, after?: Term) =>
    editData('Change a class', () => ok(setValue(individual, rdf('type'), before, after)));
  return (
    <>
      <div className="row wrap">
        {stated.map((type) => (
          <span key={type} className="badge accent row type">
            <ClassLink type={type} schema={schema} data={data} />
            {data.has(individual, rdf('type'), type) && (
              <button
                type="button"
                className="link-button"
                aria-label={`Remove the class ${nameIn(graphs, type)}`}
                onClick={() => change(type)}
              >
                <X aria-hidden />
              </button>
            )}
          </span>
        ))}
        <Picker
          label="Add a class"
          placeholder="Add a class…"
          className="input add-class"
          value=""
          search={(text) => optionsAmong(classesIn(schema), text, graphs)}
          onPick={(type) => change(undefined, type)}
        />
      </div>
      {inferred.length > 0 && (
        <details className="inferred-types">
          <summary className="muted small">Inferred: {inferred.map((type) => nameIn(graphs, type)).join(', ')}</summary>
          <ul className="plain-list" aria-label="Inferred classes">
            {inferred.map((type) => (
              <li key={type} className="row spread">
                <ClassLink type={type} schema={schema} data={data} />
                <FactActions
                  fact={{ kind: 'ClassAssertion', class: type, individual }}
                  grounds={{ module: undefined, withData: true }}
                  name={nameIn(graphs, type)}
                  onState={() => change(undefined, type)}
                />
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
