import { counted } from '../../base/wording';
import { isBlank } from '../../rdf/term';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import type { Model } from '../model';
import type { Undrawn } from './undrawn';

/** What a `.graphol` file of this model does not hold, or holds in another form. */
export function leftOutOf(model: Model, { others }: Undrawn): string[] {
  const { rest = [], undeclared = [] } = model.source ?? {};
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
    [rest.length, 'triple', 'outside OWL'],
    [unannotated.length, 'annotation set', 'on axioms that no edge states'],
    [anonymous.length, 'annotation', 'whose value is a blank node'],
    [nested.length, 'annotation', 'on other annotations'],
  ];
  // The file writes "exactly n" as (n,n), which reads back as a minimum and a maximum.
  const isExact = ({ axiom, drawnAs }: DerivedAxiom) => !drawnAs && fullKey(axiom).includes('ExactCardinality(');
  const rephrased = reworded.length - unannotated.length + deriveAxioms(model).axioms.filter(isExact).length;
  const forEddy = `For Eddy, ${counted(others.length, 'axiom')} on no diagram: Railgraph finds them in the file again, but Eddy does not, and drops them when it saves.`;
  return [
    ...(others.length > 0 ? [forEddy] : []),
    ...remarks.filter(([count]) => count > 0).map(([count, noun, why]) => `${counted(count, noun)} ${why}.`),
    ...(rephrased ? [`The exact form of ${counted(rephrased, 'axiom')}; the meaning is kept.`] : []),
    ...(undeclared.length
      ? [`That ${counted(undeclared.length, 'term')} had no declaration; drawn terms get one.`]
      : []),
    ...(model.iri ? [] : ['That the ontology has no IRI; the format needs one.']),
  ];
}
