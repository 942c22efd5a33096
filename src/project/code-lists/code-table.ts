import { deriveAxioms } from '../../graphol/axioms/derive';
import { type CodeList, isPlainList, listAxiomTest } from '../../graphol/codes/lists';
import { namespaceOf } from '../../graphol/iri';
import type { Model } from '../../graphol/model';
import { LABELS } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { type Iri, isIri } from '../../rdf/term';
import { skos } from '../../rdf/vocabulary';
import { textColumns } from '../terms-table/cells';
import type { TermTable } from '../terms-table/table';
import { type Holder, listTitle } from './holder';
import { ListWriter } from './list-writer';

/** Whether a diagram has the list's own figures, so that a new code belongs there too. */
export function isDrawnInFull(model: Model, list: CodeList): boolean {
  const isOfList = listAxiomTest(list);
  const isOfCodes = (axiom: Axiom) => !(axiom.kind === 'ClassAssertion' && axiom.individual === list.iri);
  return deriveAxioms(model).axioms.some(
    ({ axiom, origins }) => origins.length > 0 && isOfList(axiom) && isOfCodes(axiom),
  );
}

function commonNamespace(list: CodeList): Iri {
  const counts = new Map<Iri, number>();
  for (const namespace of list.codes.map(namespaceOf)) counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  const [most] = [...counts].sort(([, a], [, b]) => b - a);
  return most?.[0] ?? namespaceOf(list.iri);
}

/** The codes of a scheme or an enumerated class. `languages` get columns even while empty. */
export function codeTable(holder: Holder, list: CodeList, languages: readonly string[] = []): TermTable {
  const { open, statements, prefixes, language, kindsOf } = holder;
  const writer = new ListWriter(holder, list);
  const base = {
    statements,
    rows: list.codes,
    language,
    labelProperties: list.kind === 'scheme' ? LABELS.toReversed() : LABELS,
  };
  const namespace = commonNamespace(list);
  const texts = textColumns(base, languages);
  return {
    ...base,
    title: listTitle(holder, list.iri),
    noun: 'code',
    module: open?.module,
    columns: [
      { field: 'code' },
      ...texts.filter(({ field }) => field === 'label'),
      { field: 'broader' },
      { field: 'retired' },
      { field: 'name' },
      ...texts.filter(({ field }) => field === 'definition'),
    ],
    prefixes,
    namespace,
    knownNamespaces: [namespace],
    // Codes that share the module's namespace with other lists' codes are told apart by their list.
    codePrefix: open && namespace === namespaceOf(list.iri) ? `${localName(list.iri)}-` : '',
    candidates: list.codes,
    isUndrawn: open !== undefined && isPlainList(list) && !isDrawnInFull(open.model, list),
    kindsOf: (iri) => (kindsOf(iri).length === 0 && list.codes.includes(iri) ? ['individual'] : kindsOf(iri)),
    parentsOf: (iri) =>
      [
        ...statements.about(iri, skos('broader')).map((statement) => ({ iri: statement.value, statement })),
        ...statements.pointingAt(skos('narrower'), iri).map((statement) => ({ iri: statement.subject, statement })),
      ].filter((parent) => isIri(parent.iri)),
    link: (row, added, removed) => writer.link(row, added, removed),
    faultOfNew: writer.faultOfNew,
    create: writer.create,
    assert: writer.assert,
  };
}
