import { statedClasses } from '../../../project/forms/class-page';
import { declaresClass, UNCLASSED } from '../../../project/forms/schema';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import { localName } from '../../../rdf/prefixes';
import { isIri, type Term } from '../../../rdf/term';
import { hrefOf, type Params } from '../../store/route';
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

export function hrefOfIndividual(individual: Term, graphs: readonly Graph[], tab?: string): string {
  return hrefOf('data', { class: statedClasses(graphs, individual)[0], individual, tab });
}

/** The tab that the next individual opens in: someone who is looking at diagrams goes on doing so. */
export const tabForIndividual = ({ tab }: Params): string | undefined => (tab === 'diagram' ? tab : undefined);

/** Where the Model view shows the class. One that no ontology declares is on no diagram. */
export const hrefOfClassDiagram = (type: Term, schema: Graph): string | undefined =>
  type !== UNCLASSED && declaresClass(schema, type) ? hrefOf('model', { term: type }) : undefined;

/** A class's name, which leads to its diagram if it has one. */
export function ClassLink({
  type,
  schema,
  data,
}: {
  readonly type: Term;
  readonly schema: Graph;
  readonly data: Graph;
}) {
  const name = nameIn([schema, data], type);
  const href = hrefOfClassDiagram(type, schema);
  if (!href) return name;
  return (
    <a className="class-link" href={href} title={`Show ${name} in the model`}>
      {name}
    </a>
  );
}

/** Always a link within the app, whatever the IRI's scheme. */
export function IndividualLink({ term, graphs }: { readonly term: Term; readonly graphs: readonly Graph[] }) {
  return (
    <a className="truncate" href={hrefOfIndividual(term, graphs)}>
      {nameIn(graphs, term)}
    </a>
  );
}
