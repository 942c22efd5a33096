import type { Cause, Origin } from '../../base/finding';
import { byIdentity } from '../../base/memo';
import { deriveAxioms } from '../../graphol/axioms/derive';
import type { Axiom } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { readOntology } from '../../owl/rdf/from-rdf';
import { showAxiom } from '../../owl/syntax/functional-writer';
import { type Term, type Triple, tripleKey } from '../../rdf/term';
import { outlineOf, triplesOf } from '../module-content';
import { kindTriples } from '../open/draw-module';
import type { Module } from '../project';

export interface PlacedAxioms {
  readonly axioms: readonly Axiom[];
  readonly originsOf: (axiom: Axiom) => readonly Origin[];
}

const termsIn = byIdentity((triples: readonly Triple[]) => new Set(triples.flat()));
const lastRead = new WeakMap<readonly Triple[], { readonly context: string; readonly axioms: readonly Axiom[] }>();

/** An undrawn module is read again only when another one changes the kind of a term that it borrows. */
function undrawnAxioms(module: Module, others: readonly Module[]): readonly Axiom[] {
  const triples = triplesOf(module);
  const isBorrowed = ([subject]: Triple) => termsIn(triples).has(subject) && !outlineOf(module).declares.has(subject);
  const borrowed = module.kind === 'bundled' ? [] : kindTriples(others).filter(isBorrowed);
  const context = borrowed.map(tripleKey).join('\n');
  const known = lastRead.get(triples);
  if (known?.context === context) return known.axioms;
  const axioms = readOntology(triples, borrowed).axioms.map(({ axiom }) => axiom);
  lastRead.set(triples, { context, axioms });
  return axioms;
}

export const inModule = (origins: readonly Origin[], { id }: Module): Origin[] =>
  origins.map((origin) => ({ ...origin, module: id }));

/** All that these modules say, and where on their diagrams. */
export function axiomsOf(modules: readonly Module[]): PlacedAxioms {
  const places = new Map<Axiom, { readonly module: Module; readonly origins: readonly Origin[] }>();
  for (const module of modules) {
    if (module.kind === 'drawn') {
      for (const { axiom, origins } of deriveAxioms(module.model).axioms) places.set(axiom, { module, origins });
      continue;
    }
    const others = modules.filter((other) => other !== module);
    for (const axiom of undrawnAxioms(module, others)) places.set(axiom, { module, origins: [] });
  }
  const originsOf = (axiom: Axiom) => {
    const place = places.get(axiom);
    return place ? inModule(place.origins, place.module) : [];
  };
  return { axioms: [...places.keys()], originsOf };
}

export const causeOf = (axiom: Axiom, { originsOf }: PlacedAxioms, nameOf?: (term: Term) => string): Cause => ({
  axiom: showAxiom(axiom),
  sentence: sentence(axiom, nameOf),
  origins: originsOf(axiom),
});
