import { ok } from '../../../../base/result';
import { applyPatch } from '../../../../graphol/edit/patch';
import { setAnnotations, setFlag } from '../../../../graphol/edit/terms';
import { FLAGS, type Flag, type TermNode } from '../../../../graphol/model';
import { definitionOf, typedIri } from '../../../../graphol/names';
import { FONT_SIZE } from '../../../../graphol/notation/text';
import { amend } from '../../../../graphol/optional';
import { termFacts } from '../../../../graphol/terms/facts';
import { axiomsAbout, kindTitle, type NamedTerm, placesOf, termsOf } from '../../../../graphol/terms/usage';
import type { Annotation } from '../../../../owl/axiom';
import { isBuiltIn } from '../../../../owl/signature';
import { factsIn } from '../../../../project/module-content';
import { titleOf } from '../../../../project/project';
import { localName } from '../../../../rdf/prefixes';
import { languageOf, lexicalOf, literal } from '../../../../rdf/term';
import { owl, xsd } from '../../../../rdf/vocabulary';
import { useRoute } from '../../../store/route';
import { Button } from '../../../ui/button';
import { Checkbox, Select, TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { placeTerm } from '../commands/place';
import { quickActions } from '../commands/quick-actions';
import { termActions } from '../commands/term-actions';
import { askToDelete, askToRename } from '../commands/term-edits';
import { currentNamespaces, useGraph, useModel, useModule } from '../open-module';
import { draw, edit, goTo, useSelection } from '../session';
import { useLook } from '../vocabulary';
import { Annotations } from './annotations';
import { AxiomTexts } from './axiom-texts';
import { CodeListSection } from './code-list';
import { Colours } from './colours';
import { Heading } from './heading';
import { InferredFacts } from './inferred';
import { Faults, Sentences } from './sentences';

const FLAG_TITLES: Readonly<Record<Flag, string>> = {
  functional: 'Functional',
  inverseFunctional: 'Inverse functional',
  symmetric: 'Symmetric',
  asymmetric: 'Asymmetric',
  reflexive: 'Reflexive',
  irreflexive: 'Irreflexive',
  transitive: 'Transitive',
};
const RETIRED = { property: owl('deprecated'), value: literal('true', xsd('boolean')) };
const TEXT_SIZES = [10, FONT_SIZE, 14, 16, 20, 24];

/** A term, with the node of it that is selected, if any is. */
export function TermPanel({ term: { kind, iri }, node }: { readonly term: NamedTerm; readonly node?: TermNode }) {
  const model = useModel();
  const graph = useGraph();
  const module = useModule();
  const isEditable = module.kind === 'drawn';
  const owner = (module.kind !== 'bundled' && graph.ownerOf(iri, module)) || module;
  // What its own module says of it, where that cannot be edited here.
  const imported = owner !== module || !isEditable ? factsIn(owner)[iri]?.annotations : undefined;
  const { diagram } = useSelection();
  const isOnDiagram = useRoute(({ params }) => !params.page) && diagram !== undefined;
  const look = useLook();
  const { annotations = [], flags = [] } = termFacts(model)[iri] ?? {};
  const definition = definitionOf({ annotations: [...annotations, ...(imported ?? [])] }, model.language);
  const places = placesOf(model, iri);
  const axioms = axiomsAbout(model, iri);
  const annotate = (next: readonly Annotation[]) =>
    edit('Annotate', (current) => ok(setAnnotations(current, iri, next)));
  const faultOf = (text: string) => {
    const typed = typedIri(text, currentNamespaces());
    return typed.ok ? undefined : typed.reason;
  };
  function rename(text: string) {
    const typed = typedIri(text, currentNamespaces());
    if (typed.ok) askToRename(iri, typed.value, text.trim());
  }
  const actions = isEditable ? quickActions({ kind, iri }, node) : [];
  const isDrawnHere = isEditable && places.length > 0;
  const isHere = isEditable && termsOf(model).some((term) => term.iri === iri);
  const ownFlags = kind === 'role' ? FLAGS : kind === 'attribute' ? FLAGS.slice(0, 1) : [];
  return (
    <>
      <Heading
        kind={kind}
        bare={!node}
        title={<span className={look.isRetired(iri) ? 'retired' : ''}>{look.nameOf(iri)}</span>}
      >
        {owner !== module && <p className="muted">Borrowed from {titleOf(owner)}.</p>}
        {definition && <p className="definition">{definition}</p>}
        <TextField
          label={`${kindTitle(kind)} IRI`}
          value={iri}
          disabled={isBuiltIn(iri) || !isEditable || owner.kind !== 'drawn'}
          check={faultOf}
          onCommit={rename}
        />
        {actions.length > 0 && (
          <div className="quick-actions">
            {actions.map(({ label, keys, run }) => (
              <Button key={label} title={keys && `${label} (${keys})`} onClick={run}>
                {label}
              </Button>
            ))}
          </div>
        )}
        {!node && isOnDiagram && isEditable && kind !== 'annotation-property' && (
          <Button onClick={() => placeTerm(kind, iri)}>Draw it on this diagram</Button>
        )}
        <div className="term-actions">
          {termActions({ kind, iri }).map(({ label, run, isMain }) =>
            isMain ? (
              <Button key={label} variant="primary" onClick={run}>
                {label}
              </Button>
            ) : (
              <button key={label} type="button" className="link-button" onClick={run}>
                {label}
              </button>
            ),
          )}
        </div>
      </Heading>
      <Section title="In English">
        <Faults diagram={diagram} items={node ? [node.id] : []} iri={iri} />
        {axioms.length === 0 && <p className="muted">This module says nothing about it yet.</p>}
        <Sentences axioms={axioms} />
        <InferredFacts iri={iri} />
      </Section>
      <CodeListSection term={{ kind, iri }} />
      <AxiomTexts term={{ kind, iri }} />
      {isDrawnHere && ownFlags.length > 0 && (
        <Section title="Characteristics">
          <div className="flags">
            {ownFlags.map((flag) => (
              <Checkbox
                key={flag}
                label={FLAG_TITLES[flag]}
                checked={flags.includes(flag)}
                onChange={(on) => edit(FLAG_TITLES[flag], (current) => ok(setFlag(current, iri, flag, on)))}
              />
            ))}
          </div>
        </Section>
      )}
      {isHere && <Annotations annotations={annotations} onChange={annotate} />}
      {imported && (
        <Section title={`In ${titleOf(owner)}`}>
          {imported.map(({ property, value }) => (
            <p key={property + value}>
              <span className="muted">{localName(property)}</span> {lexicalOf(value)}{' '}
              <span className="muted small">{languageOf(value)}</span>
            </p>
          ))}
        </Section>
      )}
      <Section title="Where it is used">
        {places.length === 0 && <p className="muted">On no diagram of {titleOf(module)}.</p>}
        <ul className="plain-list sentences">
          {places.map((place) => (
            <li key={place.diagram}>
              <button type="button" className="list-item" onClick={() => goTo(place)}>
                {model.diagrams.find(({ id }) => id === place.diagram)?.name}{' '}
                {place.items.length > 1 && <span className="badge">{place.items.length} times</span>}
              </button>
            </li>
          ))}
        </ul>
        <div className="row spread">
          {isHere && (
            <Checkbox
              label="Retired"
              checked={look.isRetired(iri)}
              onChange={(on) =>
                annotate([
                  ...annotations.filter(({ property }) => property !== RETIRED.property),
                  ...(on ? [RETIRED] : []),
                ])
              }
            />
          )}
          {isHere && (
            <Button variant="quiet" onClick={() => askToDelete(iri)}>
              {owner === module ? 'Delete everywhere' : 'Delete from this module'}
            </Button>
          )}
        </div>
      </Section>
      {node && isEditable && (
        <Section title="This node">
          <Colours items={[node.id]} color={node.color} />
          <Select
            label="Text size"
            value={String(node.fontSize ?? FONT_SIZE)}
            options={[...new Set([...TEXT_SIZES, node.fontSize ?? FONT_SIZE])].map((size) => ({
              value: String(size),
              label: `${size} px`,
            }))}
            onChange={(size) =>
              draw('Text size', (current) =>
                applyPatch(current, {
                  nodes: [amend(node, { fontSize: Number(size) === FONT_SIZE ? undefined : Number(size) })],
                }),
              )
            }
          />
        </Section>
      )}
    </>
  );
}
