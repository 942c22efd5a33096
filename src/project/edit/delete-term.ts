import { counted } from '../../base/wording';
import { changeLines, changesBetween } from '../../graphol/edit/changes';
import { removeTerm } from '../../graphol/edit/remove-term';
import type { Iri } from '../../rdf/term';
import { outlineOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type DrawnModule, type Module, moduleAt, type Project, titleOf } from '../project';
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
  const linesOf = ({ id }: Module) => changesIn(moduleAt(project.modules, id), moduleAt(modules, id), iri);
  const usage = isOwn && usageIn(project.data, iris);
  const inShapes = project.shapes
    .map(({ name, triples }) => ({ name, count: triples.filter((triple) => namesAny(triple, iris)).length }))
    .filter(({ count }) => isOwn && count > 0);
  return {
    project: { ...project, modules },
    effects: [
      ...linesOf(module),
      ...borrowers
        .filter(({ kind }) => kind === 'drawn')
        .flatMap((other) => [`It goes from ${titleOf(other)} too.`, ...linesOf(other)]),
    ],
    cautions: [
      ...(usage ? [`It has ${usage} in the data. The data is not changed.`] : []),
      ...inShapes.map(({ name, count }) => `The shapes of ${name} keep it in ${counted(count, 'statement')}.`),
      ...borrowers
        .filter(({ kind }) => kind !== 'drawn')
        .map((other) => `${titleOf(other)} is read only, and keeps it.`),
    ],
  };
}

function changesIn(before: Module | undefined, after: Module, iri: Iri): string[] {
  if (before === after || before?.kind !== 'drawn' || after.kind !== 'drawn') return [];
  const changes = changesBetween(before.model, after.model);
  return changeLines({ ...changes, lostTerms: changes.lostTerms.filter((lost) => lost !== iri) });
}

/** The terms that an edit took out of the module that owned them, as deleting a term's last node does. */
export function lostTerms(graph: ModuleGraph, before: DrawnModule, after: DrawnModule): Iri[] {
  const had = outlineOf(before).declares;
  const has = outlineOf(after).declares;
  if (had === has) return [];
  return [...had.keys()].filter((iri) => !has.has(iri) && graph.ownerOf(iri, before) === before);
}
