import { counted } from '../../base/wording';
import { entityOf } from '../../graphol/terms/usage';
import type { Ontology } from '../../owl/axiom';
import { describeLeftOut } from '../../owl/manchester/left-out';
import { writeManchester } from '../../owl/manchester/writer';
import type { Prefixes } from '../../rdf/prefixes';
import { rdf } from '../../rdf/vocabulary';
import { outlineOf, triplesOf } from '../module-content';
import type { Module } from '../project';
import type { Exported } from './exported';

const RULE = 'http://www.w3.org/2003/11/swrl#Imp';

/** `ontology` is that of the `written` modules. The others of `all` tell the kinds of the terms that it only annotates. */
export function exportManchester(
  ontology: Ontology,
  prefixes: Prefixes,
  written: readonly Module[],
  all: readonly Module[],
): Exported {
  const kinds = new Map(all.flatMap((module) => outlineOf(module).terms).map(({ iri, kind }) => [iri, entityOf(kind)]));
  const { text, leftOut } = writeManchester(ontology, prefixes, (iri) => kinds.get(iri));
  const rules = written
    .flatMap(triplesOf)
    .filter(([, predicate, object]) => predicate === rdf('type') && object === RULE);
  const axioms = new Set(leftOut.map((axiom) => describeLeftOut(axiom, prefixes)));
  return { content: text, leftOut: [...(rules.length > 0 ? [counted(rules.length, 'SWRL rule')] : []), ...axioms] };
}
