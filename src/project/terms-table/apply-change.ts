import { addTo } from '../../base/memo';
import { assertionOf, fullKey } from '../../graphol/axioms/said';
import { tripleOf } from '../../graphol/codes/statements';
import { addAxioms, removeAxioms } from '../../graphol/edit/axioms';
import { removeItems } from '../../graphol/edit/items';
import { sourceOf, withSource } from '../../graphol/edit/source';
import type { Model, TermFacts } from '../../graphol/model';
import { annotationIn } from '../../graphol/terms/facts';
import { drawnTerms, nodeIdsOf } from '../../graphol/terms/usage';
import type { Annotation, Axiom } from '../../owl/axiom';
import type { Iri } from '../../rdf/term';
import { withModel } from '../edit/module-edits';
import { type Project, withModule } from '../project';
import type { Change, TermTable } from './table';

type Replacement = readonly [old: Axiom, next: Axiom];

export const joinChanges = (changes: readonly Change[]): Required<Change> => ({
  removed: changes.flatMap(({ removed = [] }) => removed),
  added: changes.flatMap(({ added = [] }) => added),
  erased: changes.flatMap(({ erased = [] }) => erased),
  replaced: changes.flatMap(({ replaced = [] }) => replaced),
});

export const isEmptyChange = ({ removed = [], added = [], replaced = [] }: Change): boolean =>
  removed.length + added.length + replaced.length === 0;

/** In place, so that a cell goes on showing the first of two labels. It takes one pass however many there are. */
function replaceInPlace(model: Model, replaced: readonly Replacement[]): Model {
  if (replaced.length === 0) return model;
  const next = new Map(replaced.map(([old, axiom]) => [fullKey(old), axiom]));
  const terms: Record<Iri, TermFacts> = { ...model.terms };
  for (const iri of new Set(replaced.flatMap(([old]) => annotationIn(old)?.iri ?? []))) {
    const annotations = terms[iri]?.annotations?.map((each) => {
      const axiom = next.get(fullKey(assertionOf(iri, each)));
      return (axiom && annotationIn(axiom)?.annotation) || each;
    });
    if (annotations) terms[iri] = { ...terms[iri], annotations };
  }
  const { source } = model;
  if (!source?.kept.some(({ axiom }) => next.has(fullKey(axiom)))) return { ...model, terms };
  const kept = source.kept.map((each) => {
    const axiom = next.get(fullKey(each.axiom));
    return axiom ? { axiom } : each;
  });
  return { ...model, terms, source: { ...source, kept } };
}

/** A translation gives thousands of terms a label at once, so those of drawn terms are added in one pass. */
function annotate(model: Model, axioms: readonly Axiom[]): Model {
  const byTerm = new Map<Iri, Annotation[]>();
  const undrawn: Axiom[] = [];
  for (const axiom of axioms) {
    const found = annotationIn(axiom);
    if (found && drawnTerms(model).has(found.iri)) addTo(byTerm, found.iri, found.annotation);
    else undrawn.push(axiom);
  }
  const terms = { ...model.terms };
  for (const [iri, more] of byTerm)
    terms[iri] = { ...terms[iri], annotations: [...(terms[iri]?.annotations ?? []), ...more] };
  const annotated = byTerm.size > 0 ? { ...model, terms } : model;
  return undrawn.length > 0 ? addAxioms(annotated, undrawn, { undrawn: true }).model : annotated;
}

function withoutNodes(model: Model, iri: Iri): Model {
  const diagrams = model.diagrams.map((diagram) => {
    const ids = nodeIdsOf(diagram, iri);
    return ids.length > 0 ? removeItems(diagram, ids) : diagram;
  });
  const undeclared = sourceOf(model).undeclared.filter((entity) => entity.iri !== iri);
  return withSource({ ...model, diagrams }, { undeclared });
}

function applyToModel(given: Model, change: Required<Change>, undrawn: boolean): Model {
  const kept = new Set(given.source?.kept.map(({ axiom }) => axiom));
  const staysInPlace = ([old]: Replacement) => old.kind === 'AnnotationAssertion' || (undrawn && kept.has(old));
  const redrawn = change.replaced.filter((each) => !staysInPlace(each));
  const added = [...change.added, ...redrawn.map(([, next]) => next)];
  const removed = [...change.removed, ...redrawn.map(([old]) => old)];
  const logical = added.filter(({ kind }) => kind !== 'AnnotationAssertion');

  let model = removed.length > 0 ? removeAxioms(given, removed) : given;
  model = change.erased.reduce(withoutNodes, model);
  if (logical.length > 0) model = addAxioms(model, logical, { undrawn }).model;
  model = replaceInPlace(model, change.replaced.filter(staysInPlace));
  return annotate(
    model,
    added.filter(({ kind }) => kind === 'AnnotationAssertion'),
  );
}

/** The project with the change made in what holds the table: a module that can be edited, or the data. */
export function applyChange(project: Project, table: Pick<TermTable, 'module' | 'isUndrawn'>, change: Change): Project {
  if (isEmptyChange(change)) return project;
  const whole = joinChanges([change]);
  const { module } = table;
  if (module) {
    if (module.kind !== 'drawn') return project;
    return withModule(project, withModel(module, applyToModel(module.model, whole, table.isUndrawn)));
  }
  const triples = (axioms: readonly Axiom[]) => axioms.map(tripleOf).filter((triple) => triple !== undefined);
  const data = project.data.apply({
    remove: triples([...whole.removed, ...whole.replaced.map(([old]) => old)]),
    add: triples([...whole.added, ...whole.replaced.map(([, next]) => next)]),
  });
  return { ...project, data };
}
