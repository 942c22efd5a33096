import { type Axiom, isLogical } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { undrawnAxioms } from '../axioms/derive';
import { addSourced } from '../edit/add-axioms';
import { addDiagram, freeName } from '../edit/diagram-list';
import { sourceOf, withSource } from '../edit/source';
import { drawOntology } from '../import/draw-ontology';
import type { OpenedOntology } from '../import/keep-ontology';
import type { Model, SourceAxiom } from '../model';
import { drawnTerms } from '../terms/usage';
import { type CodeList, codeListsIn, codeListsOf, isPlainList, listAxiomTest } from './lists';
import { axiomsIn, indexStatements } from './statements';

const namesIn = (axioms: readonly Axiom[]) => new Set(axioms.flatMap(signature).map(({ iri }) => iri));

const declarationOf = ({ kind, iri }: CodeList): Axiom & { kind: 'Declaration' } => ({
  kind: 'Declaration',
  entity: kind === 'scheme' ? 'NamedIndividual' : kind === 'class' ? 'Class' : 'Datatype',
  iri,
});

/** Draws each code list as one node, and keeps its codes undrawn. The model exports exactly what was opened. */
export async function drawWithListsFolded(
  opened: OpenedOntology,
  onProgress?: (done: number, total: number) => void,
): Promise<Model> {
  const axioms = opened.axioms.map(({ axiom }) => axiom);
  const lists = codeListsIn(axioms, indexStatements(axioms)).filter(
    (list) => list.codes.length > 0 && isPlainList(list),
  );
  if (lists.length === 0) return drawOntology(opened, onProgress);

  const tests = lists.map(listAxiomTest);
  const folded = new Set(axioms.filter((axiom) => tests.some((isOfList) => isOfList(axiom))));
  const shown = namesIn(axioms.filter((axiom) => isLogical(axiom) && !folded.has(axiom)));
  for (const { iri } of lists) shown.add(iri);
  // A declaration alone would give a code a node.
  const hidden = new Set([...namesIn([...folded]), ...lists.flatMap(({ codes }) => codes)]);
  const declarations = axioms.filter((axiom) => axiom.kind === 'Declaration');
  for (const axiom of declarations) if (hidden.has(axiom.iri) && !shown.has(axiom.iri)) folded.add(axiom);

  const missing = lists
    .map(declarationOf)
    .filter(({ entity, iri }) => !declarations.some((each) => each.iri === iri && each.entity === entity));
  const others = [...opened.axioms.filter(({ axiom }) => !folded.has(axiom)), ...missing.map((axiom) => ({ axiom }))];
  const model = await drawOntology({ ...opened, axioms: others }, onProgress);
  const { kept, undeclared } = sourceOf(model);
  const isMadeUp = new Set<Axiom>(missing);
  return withSource(model, {
    kept: [
      ...kept.filter(({ axiom }) => !isMadeUp.has(axiom)),
      ...opened.axioms.filter(({ axiom }) => folded.has(axiom)),
    ],
    undeclared: [...undeclared, ...missing.map(({ entity, iri }) => ({ entity, iri }))],
  });
}

/** The undrawn axioms of a list: its own, and the declarations and annotations of the terms in those. */
function undrawnPart(model: Model, list: CodeList): SourceAxiom[] {
  const undrawn = undrawnAxioms(model);
  const isOfList = listAxiomTest(list);
  const own = undrawn.filter(({ axiom }) => isOfList(axiom));
  const names = new Set([...namesIn(own.map(({ axiom }) => axiom)), ...list.codes]);
  const isAbout = ({ axiom }: SourceAxiom) =>
    (axiom.kind === 'Declaration' && names.has(axiom.iri)) ||
    (axiom.kind === 'AnnotationAssertion' && names.has(axiom.subject));
  return [...new Set([...own, ...undrawn.filter(isAbout)])];
}

async function withListDrawn(given: Model, list: CodeList): Promise<Model> {
  const part = undrawnPart(given, list);
  if (part.length === 0) return given;
  const names = new Set([...namesIn(part.map(({ axiom }) => axiom)), ...list.codes]);
  const declarations = axiomsIn(given).filter((axiom) => axiom.kind === 'Declaration' && names.has(axiom.iri));
  // A code that only annotations speak of needs a node to carry them.
  const typed = namesIn([...declarations, ...part.map(({ axiom }) => axiom)]);
  const bare = list.codes.filter((iri) => !typed.has(iri) && !drawnTerms(given).has(iri));
  const extra = [
    ...declarations,
    ...bare.map((iri): Axiom => ({ kind: 'Declaration', entity: 'NamedIndividual', iri })),
  ];
  const axioms = [
    ...part,
    ...extra.filter((axiom) => !part.some((each) => each.axiom === axiom)).map((axiom) => ({ axiom })),
  ];
  const drawing = await drawOntology({ header: { imports: [], annotations: [] }, prefixes: given.prefixes, axioms });

  let model = given;
  for (const { nodes, edges } of drawing.diagrams.filter((diagram) => diagram.nodes.length > 0)) {
    const name = freeName(model.diagrams, `Codes of ${localName(list.iri)}`);
    model = { ...model, diagrams: [...model.diagrams, { id: addDiagram(model).id, name, nodes, edges }] };
  }
  const terms = { ...model.terms };
  for (const [iri, { annotations = [] }] of Object.entries(drawing.terms)) {
    terms[iri] = { ...terms[iri], annotations: [...(terms[iri]?.annotations ?? []), ...annotations] };
  }
  const before = sourceOf(given);
  const after = sourceOf(drawing);
  const moved = new Set(part);
  const isKnown = (iri: string) => before.undeclared.some((entity) => entity.iri === iri);
  const newlyUndeclared = after.undeclared.filter(({ iri }) => !isKnown(iri) && !drawnTerms(given).has(iri));
  model = withSource(
    { ...model, terms },
    {
      kept: before.kept.filter((source) => !moved.has(source)),
      drawn: [...before.drawn, ...after.drawn],
      undeclared: [
        ...before.undeclared,
        ...newlyUndeclared,
        ...bare.map((iri) => ({ entity: 'NamedIndividual' as const, iri })),
      ],
    },
  );
  // An enumeration that is too long for a page is drawn all the same.
  const left = after.kept.filter(({ axiom }) => part.some((each) => each.axiom === axiom));
  return left.length > 0 ? addSourced(model, left, { diagram: model.diagrams.at(-1)?.id }).model : model;
}

/** The same axioms, with the codes of each list on diagrams of their own. */
export async function withCodesDrawn(given: Model): Promise<Model> {
  if (sourceOf(given).kept.length === 0) return given;
  let model = given;
  for (const list of codeListsOf(given)) if (list.kind !== 'datatype') model = await withListDrawn(model, list);
  return model;
}
