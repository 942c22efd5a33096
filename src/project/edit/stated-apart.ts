import { deriveAxioms } from '../../graphol/axioms/derive';
import { differingIn } from '../../graphol/codes/differences';
import { quoted } from '../../graphol/edit/changes';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import type { ModuleGraph } from '../modules';

const setApartBy = (axiom: Axiom): readonly unknown[] =>
  differingIn(axiom) ?? (axiom.kind.startsWith('Disjoint') && 'operands' in axiom ? axiom.operands : []);

/** Why the two cannot become one, if the model says that they differ: the one would then differ from itself. */
export function statedApart(graph: ModuleGraph, first: Iri, second: Iri): string | undefined {
  if (first === second) return undefined;
  const found = graph.inForce
    .flatMap((module) => (module.kind === 'drawn' ? deriveAxioms(module.model).axioms : []))
    .find(({ axiom }) => setApartBy(axiom).includes(first) && setApartBy(axiom).includes(second));
  return (
    found &&
    `${localName(first)} and ${localName(second)} cannot become one while the model says ${quoted(found.axiom)}.`
  );
}
