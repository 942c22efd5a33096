import { counted, firstFew } from '../../base/wording';
import type { Axiom } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { isBuiltIn } from '../../owl/signature';
import { axiomKey } from '../../owl/syntax/functional-writer';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { deriveAxioms } from '../axioms/derive';
import { piecesOf } from '../axioms/pieces';
import { fullKey } from '../axioms/said';
import type { Model } from '../model';
import { termsOf } from '../terms/usage';

/** What an edit does to the meaning of a model. */
export interface Changes {
  /** The axioms that go and those that come, apart from declarations and annotations. */
  readonly gone: readonly Axiom[];
  readonly added: readonly Axiom[];
  /** Those among `added` that are more than a part of a union or of a disjointness that went. */
  readonly novel: readonly Axiom[];
  readonly lostTerms: readonly Iri[];
  readonly lostAnnotations: number;
  /** Triples outside OWL. */
  readonly lostTriples: number;
}

const axiomsIn = (model: Model) => new Map(deriveAxioms(model).axioms.map(({ axiom }) => [fullKey(axiom), axiom]));
const isStatement = ({ kind }: Axiom) => kind !== 'Declaration' && kind !== 'AnnotationAssertion';

export function changesBetween(before: Model, after: Model): Changes {
  const had = axiomsIn(before);
  const has = axiomsIn(after);
  const removed = [...had].filter(([key]) => !has.has(key)).map(([, axiom]) => axiom);
  const news = [...has].filter(([key, axiom]) => !had.has(key) && isStatement(axiom)).map(([, axiom]) => axiom);
  const stillSaid = new Set(news.map((axiom) => axiomKey(axiom)));
  const gone = removed.filter((axiom) => isStatement(axiom) && !stillSaid.has(axiomKey(axiom)));
  const wasSaid = new Set(removed.map((axiom) => axiomKey(axiom)));
  const added = news.filter((axiom) => !wasSaid.has(axiomKey(axiom)));
  const pieces = new Set(added.length > 0 ? gone.flatMap(piecesOf).map((piece) => axiomKey(piece)) : []);
  const left = new Set(termsOf(after).map(({ iri }) => iri));
  const own = termsOf(before).filter(({ iri }) => !isBuiltIn(iri));
  const annotationsOn = (axioms: Iterable<Axiom>, model: Model) =>
    [...axioms].reduce(
      (sum, axiom) => sum + Number(axiom.kind === 'AnnotationAssertion') + (axiom.annotations?.length ?? 0),
      model.annotations.length,
    );
  return {
    gone,
    added,
    novel: added.filter((axiom) => !piecesOf(axiom).every((piece) => pieces.has(axiomKey(piece)))),
    lostTerms: [...new Set(own.map(({ iri }) => iri))].filter((iri) => !left.has(iri)),
    lostAnnotations: Math.max(0, annotationsOn(had.values(), before) - annotationsOn(has.values(), after)),
    lostTriples: (before.source?.rest.length ?? 0) - (after.source?.rest.length ?? 0),
  };
}

export const quoted = (axiom: Axiom): string => `“${sentence(axiom)}”`;

/** Each change as a sentence, what is said anew first. */
export function changeLines({ gone, added, lostTerms, lostAnnotations, lostTriples }: Changes): string[] {
  return [
    ...added.map((axiom) => `Left in its place: ${quoted(axiom)}.`),
    ...gone.map((axiom) => `Goes: ${quoted(axiom)}.`),
    ...(lostTerms.length > 0 ? [`No longer in the module: ${firstFew(lostTerms.map(localName), 40)}.`] : []),
    ...(lostAnnotations > 0 ? [`Goes: ${counted(lostAnnotations, 'annotation')}.`] : []),
    ...(lostTriples > 0 ? [`Goes: ${counted(lostTriples, 'triple')} outside OWL.`] : []),
  ];
}
