import { counted } from '../../base/wording';
import { isLogical } from '../../owl/axiom';
import { isBlank } from '../../rdf/term';
import { type DerivedAxiom, deriveAxioms, undrawnAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import type { Model } from '../model';

/** What a `.graphol` file of this model does not hold, or holds in another form. */
export function leftOutOf(model: Model): string[] {
  const { rest = [], undeclared = [] } = model.source ?? {};
  const kept = undrawnAxioms(model);
  const logical = kept.filter(({ axiom }) => isLogical(axiom)).length;
  const reworded = deriveAxioms(model).axioms.filter(({ drawnAs }) => drawnAs);
  const unannotated = reworded.filter(
    ({ axiom, drawnAs = [] }) => axiom.annotations?.length && !drawnAs.some((drawn) => drawn.annotations?.length),
  );
  const annotations = [
    ...model.annotations,
    ...Object.values(model.terms).flatMap((facts) => facts.annotations ?? []),
    ...model.diagrams.flatMap(({ edges }) => edges.flatMap((edge) => edge.annotations ?? [])),
  ];
  const anonymous = annotations.filter(({ value }) => isBlank(value));
  const nested = annotations.flatMap((annotation) => annotation.annotations ?? []);
  const remarks: [number, string, string][] = [
    [logical, 'axiom', 'that GRAPHOL has no figure for'],
    [kept.length - logical, 'statement', 'about annotation properties and other terms that are on no diagram'],
    [rest.length, 'triple', 'outside OWL'],
    [unannotated.length, 'annotation set', 'on axioms that no edge states'],
    [anonymous.length, 'annotation', 'whose value is a blank node'],
    [nested.length, 'annotation', 'on other annotations'],
  ];
  // The file writes "exactly n" as (n,n), which reads back as a minimum and a maximum.
  const isExact = ({ axiom, drawnAs }: DerivedAxiom) => !drawnAs && fullKey(axiom).includes('ExactCardinality(');
  const rephrased = reworded.length - unannotated.length + deriveAxioms(model).axioms.filter(isExact).length;
  return [
    ...remarks.filter(([count]) => count > 0).map(([count, noun, why]) => `${counted(count, noun)} ${why}.`),
    ...(rephrased ? [`The exact form of ${counted(rephrased, 'axiom')}; the meaning is kept.`] : []),
    ...(undeclared.length
      ? [`That ${counted(undeclared.length, 'term')} had no declaration; drawn terms get one.`]
      : []),
    ...(model.iri ? [] : ['That the ontology has no IRI; the format needs one.']),
  ];
}
