import { counted } from '../../base/wording';
import { deriveAxioms } from '../../graphol/axioms/derive';
import { removeTerm } from '../../graphol/edit/terms';
import { isLogical } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { axiomKey } from '../../owl/syntax/functional-writer';
import type { Iri } from '../../rdf/term';
import { outlineOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type DrawnModule, type Module, type Project, titleOf } from '../project';
import type { Plan } from './plan';
import { mentionsAny, namesAny, usageIn } from './usage';

/** A term of the module's own goes from every drawn module; a borrowed one only from this. The data is left alone. */
export function planTermDeletion(project: Project, graph: ModuleGraph, module: DrawnModule, iri: Iri): Plan {
  const iris = new Set([iri]);
  const isOwn = graph.ownerOf(iri, module) === module;
  const borrowers = graph.inForce.filter(
    (other) => isOwn && other !== module && mentionsAny(other, iris) && graph.ownerOf(iri, other) !== other,
  );
  const modules = project.modules.map((each) =>
    each.kind === 'drawn' && (each === module || borrowers.includes(each))
      ? { ...each, model: removeTerm(each.model, iri) }
      : each,
  );
  const usage = isOwn && usageIn(project.data, iris);
  const inShapes = project.shapes
    .map(({ name, triples }) => ({ name, count: triples.filter((triple) => namesAny(triple, iris)).length }))
    .filter(({ count }) => isOwn && count > 0);
  return {
    project: { ...project, modules },
    effects: borrowers.filter(({ kind }) => kind === 'drawn').map((other) => `It goes from ${titleOf(other)} too.`),
    cautions: [
      ...modules.flatMap((each, at) => rewordings(project.modules[at], each)),
      ...(usage ? [`It has ${usage} in the data. The data is not changed.`] : []),
      ...inShapes.map(({ name, count }) => `The shapes of ${name} keep it in ${counted(count, 'statement')}.`),
      ...borrowers
        .filter(({ kind }) => kind !== 'drawn')
        .map((other) => `${titleOf(other)} is read only, and keeps it.`),
    ],
  };
}

const MOST_SHOWN = 8;

/** A figure that loses one of its inputs says something else: “at most 1 Tank” becomes “at most 1 of anything”. */
function rewordings(before: Module | undefined, after: Module): string[] {
  if (before === after || before?.kind !== 'drawn' || after.kind !== 'drawn') return [];
  const axiomsIn = ({ model }: DrawnModule) =>
    deriveAxioms(model)
      .axioms.map(({ axiom }) => axiom)
      .filter(isLogical);
  const known = new Set(axiomsIn(before).map((axiom) => axiomKey(axiom)));
  const news = axiomsIn(after).filter((axiom) => !known.has(axiomKey(axiom)));
  const shown = news.slice(0, MOST_SHOWN).map((axiom) => `Without it, ${titleOf(after)} says: “${sentence(axiom)}”.`);
  const more = news.length - shown.length;
  return more > 0 ? [...shown, `${counted(more, 'more axiom')} of ${titleOf(after)} will change too.`] : shown;
}

/** The terms that an edit took out of the module that owned them, as deleting a term's last node does. */
export function lostTerms(graph: ModuleGraph, before: DrawnModule, after: DrawnModule): Iri[] {
  const had = outlineOf(before).declares;
  const has = outlineOf(after).declares;
  if (had === has) return [];
  return [...had.keys()].filter((iri) => !has.has(iri) && graph.ownerOf(iri, before) === before);
}
