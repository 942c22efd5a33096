import { ok, type Result, refuse } from '../../base/result';
import { axiomsIn } from '../../graphol/codes/statements';
import { isLogical } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import { mentionsAny, triplesNaming } from '../edit/usage';
import type { ModuleGraph } from '../modules';
import type { Project } from '../project';
import { joinChanges } from './apply-change';
import { type KnownRow, kindToAdd, readKind } from './new-rows';
import type { Change, TermTable } from './table';

/** Whether anything depends on the term's kind: a logical axiom, its use as a property, another module or the data. */
function isInUse(project: Project, graph: ModuleGraph, { module, statements }: TermTable, iri: Iri): boolean {
  if (module?.kind !== 'drawn' || statements.using(iri).length > 0) return true;
  const iris = new Set([iri]);
  const named = axiomsIn(module.model).filter(isLogical).flatMap(signature);
  return (
    named.some((entity) => entity.iri === iri) ||
    graph.inForce.some((other) => other.id !== module.id && mentionsAny(other, iris)) ||
    triplesNaming(project.data, iris).length > 0
  );
}

/** A term that nothing uses yet is declared anew, with the annotations that it had. */
export function setKind(
  project: Project,
  graph: ModuleGraph,
  table: TermTable,
  row: KnownRow,
  text: string,
): Result<Change> {
  if (readKind(text) === row.kind) return ok({});
  const kind = kindToAdd(text);
  if (!kind.ok) return kind;

  const { iri } = row;
  const about = table.statements.about(iri);
  const axioms = about.flatMap(({ axiom }) => axiom ?? []);
  const isPlain = about.every(({ axiom }) => axiom?.kind === 'Declaration' || axiom?.kind === 'AnnotationAssertion');
  if (!isPlain || isInUse(project, graph, table, iri)) return refuse('A term that is in use keeps its kind.');
  if (row.cells.length > 1) return refuse('Change the kind on its own, before the other cells of its row.');

  const annotations = axioms.filter((axiom) => axiom.kind === 'AnnotationAssertion');
  const declared = table.create([{ iri, kind: kind.value, hasParents: false }]);
  return ok(joinChanges([declared, { removed: axioms, erased: [iri], added: annotations }]));
}
