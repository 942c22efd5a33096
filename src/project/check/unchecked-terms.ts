import { type Finding, info } from '../../base/finding';
import { addTo } from '../../base/memo';
import { counted } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import { isBuiltIn } from '../../owl/signature';
import { nameInWords } from '../../rail/extension/labels';
import { isBuiltInTerm, isGeneralTerm, isOwnTerm } from '../../rail/extension/railway-terms';
import { compareText, type Iri, isIri, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import type { Project } from '../project';

const isRailwayClass = (type: Term) => isBuiltInTerm(type) && !isBuiltIn(type);

/**
 * A note for each namespace whose terms are used on runs, wagons and the like, and that neither a module nor a shape
 * speaks of. `homeless` are the data's terms that no module has.
 */
export function uncheckedTerms(homeless: readonly Iri[], { data, shapes }: Project): Finding[] {
  const candidates = new Set(homeless.filter((iri) => isOwnTerm(iri) && !isGeneralTerm(iri)));
  if (candidates.size === 0) return [];
  const shaped = new Set(shapes.flatMap(({ triples }) => triples.flat().filter(isIri).map(namespaceOf)));
  const byNamespace = new Map<Iri, Iri[]>();
  for (const [subject, links] of data.nodes()) {
    const types = links.get(rdf('type')) ?? [];
    if (!types.some(isRailwayClass)) continue;
    for (const term of [...types, ...links.keys()]) {
      if (!candidates.delete(term)) continue;
      const namespace = namespaceOf(term);
      // A term that was made up beside the data's own names has no ontology to miss.
      if (!shaped.has(namespace) && namespace !== namespaceOf(subject)) addTo(byNamespace, namespace, term);
    }
  }
  return [...byNamespace.values()].map((terms) => {
    const [first = '', ...more] = terms.toSorted(compareText);
    const names = `“${nameInWords(first)}”${more.length > 0 ? ` and ${counted(more.length, 'more term')}` : ''}`;
    return info('unchecked-terms', first, `Not checked: the use of ${names}, which no open module defines.`);
  });
}
