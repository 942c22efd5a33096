import type { Model, TermFacts } from '../graphol/model';
import { type Look, lookOf, type NameStyle } from '../graphol/names';
import { termFacts } from '../graphol/terms/facts';
import { namesakeHomes } from '../graphol/terms/namesakes';
import { termsOf } from '../graphol/terms/usage';
import type { Iri } from '../rdf/term';
import { factsIn, outlineOf } from './module-content';
import type { ModuleGraph } from './modules';
import { type Module, titleOf } from './project';

/** The terms of a module's model that belong to another module, with that one. */
export function borrowedTerms(graph: ModuleGraph, module: Module, model: Model): Map<Iri, Module> {
  const borrowed = new Map<Iri, Module>();
  // Where another module stands in for the bundled one, that one's diagrams are still its own.
  if (module.kind === 'bundled') return borrowed;
  // Asking for an owner takes a while, and few terms of a large ontology can have another.
  const others = graph.all.filter((other) => other !== module).map((other) => outlineOf(other).declares);
  for (const { iri } of termsOf(model)) {
    const isClaimed = graph.claimantsOf(iri).some((other) => other !== module);
    if (!isClaimed && !others.some((terms) => terms.has(iri))) continue;
    const owner = graph.ownerOf(iri, module);
    if (owner && owner !== module) borrowed.set(iri, owner);
  }
  return borrowed;
}

/** Labels come from any module, and this one's first. Flags are axioms, so only this module's own are shown. */
export function lookAmong(graph: ModuleGraph, module: Module, model: Model, style: NameStyle): Look {
  const borrowed = borrowedTerms(graph, module, model);
  const sources = [termFacts(model), ...new Set([module, ...graph.scopeOf(module), ...graph.inForce].map(factsIn))];
  const factsOf = (iri: Iri): TermFacts => ({
    flags: model.terms[iri]?.flags ?? [],
    annotations: [...new Set(sources)].flatMap((facts) => facts[iri]?.annotations ?? []),
  });
  const look = lookOf(model, style, factsOf);
  const homes = namesakeHomes(model, look.nameOf);
  return {
    ...look,
    homeOf: (iri) => homes.get(iri),
    lenderOf(iri) {
      const owner = borrowed.get(iri);
      return owner && titleOf(owner);
    },
  };
}
