import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import { localName } from '../../../rdf/prefixes';
import { isIri, type Term } from '../../../rdf/term';
import { owl, rdf } from '../../../rdf/vocabulary';
import { hrefOf } from '../../store/route';
import { bestMatches } from '../../ui/matching';
import type { Option } from '../../ui/picker';

export function optionsAmong(terms: Iterable<Term>, text: string, graphs: readonly Graph[]): Option<Term>[] {
  const detailOf = (term: Term) => (isIri(term) && localName(term) !== nameIn(graphs, term) ? localName(term) : '');
  return bestMatches(terms, text, (term) => `${nameIn(graphs, term)} ${detailOf(term)}`.trim()).map((value) => ({
    value,
    label: nameIn(graphs, value),
    detail: detailOf(value),
  }));
}

export function hrefOfIndividual(individual: Term, graphs: readonly Graph[]): string {
  const types = graphs.flatMap((graph) => graph.objects(individual, rdf('type')));
  return hrefOf('data', { class: types.find((type) => type !== owl('NamedIndividual')), individual });
}

/** Always a link within the app, whatever the IRI's scheme. */
export function IndividualLink({ term, graphs }: { readonly term: Term; readonly graphs: readonly Graph[] }) {
  return (
    <a className="truncate" href={hrefOfIndividual(term, graphs)}>
      {nameIn(graphs, term)}
    </a>
  );
}
