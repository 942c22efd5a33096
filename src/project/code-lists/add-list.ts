import { ok, type Result, refuse } from '../../base/result';
import { codeListsOf } from '../../graphol/codes/lists';
import { addAxioms } from '../../graphol/edit/axioms';
import { typedIri } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { type Iri, tagged } from '../../rdf/term';
import { rdfs, skos } from '../../rdf/vocabulary';
import { withModel } from '../edit/module-edits';
import { moduleGraph } from '../modules';
import { type DrawnModule, type Project, titleOf, withModule } from '../project';
import { editTable } from '../terms-table/edit-table';
import type { OpenModule } from '../terms-table/module-table';
import { type CodeLine, readCodeLines } from './code-lines';
import { codeTable } from './code-table';
import { moduleHolder } from './holder';

export interface NewList {
  readonly name: string;
  readonly kind: 'scheme' | 'class';
  /** A line each: the code, then its label after a tab, a comma or a semicolon. */
  readonly codes: string;
}

/** The list's one node goes on a diagram, and its codes on none. */
export function addCodeList(
  project: Project,
  open: OpenModule,
  { name, kind, codes }: NewList,
): Result<{ project: Project; iri: Iri }> {
  const { graph, module, model } = open;
  if (module.kind !== 'drawn') return refuse(`${titleOf(module)} is read only.`);
  const typed = typedIri(name, { prefixes: model.prefixes, namespace: graph.namespaceOf(module) }, 'concept');
  if (!typed.ok) return typed;
  const iri = typed.value;
  const holder = moduleHolder(open);
  const kinds = holder.kindsOf(iri);
  const isFreeClass =
    kind === 'class' && kinds.join() === 'concept' && !codeListsOf(model).some((list) => list.iri === iri);
  if (kinds.length > 0 && !isFreeClass) return refuse(`There is a term ${localName(iri)} already.`);
  const read = readCodeLines(codes);
  if (!read.ok) return read;
  const lines = read.value;
  if (kind === 'class' && lines.length === 0) return refuse('A closed list needs at least one code.');

  const label = {
    property: kind === 'scheme' ? skos('prefLabel') : rdfs('label'),
    value: tagged(name.trim(), model.language),
  };
  const node: Axiom[] = [
    { kind: 'Declaration', entity: kind === 'scheme' ? 'NamedIndividual' : 'Class', iri },
    ...(name.includes(':') ? [] : [{ kind: 'AnnotationAssertion', subject: iri, ...label } as const]),
  ];
  const definition: Axiom =
    kind === 'scheme'
      ? { kind: 'ClassAssertion', class: skos('ConceptScheme'), individual: iri }
      : { kind: 'EquivalentClasses', operands: [iri, { kind: 'ObjectOneOf', operands: [] }] };
  const hasPrefix = 'skos' in model.prefixes || Object.values(model.prefixes).includes(skos());
  const prefixed = hasPrefix ? model : { ...model, prefixes: { ...model.prefixes, skos: skos() } };
  const drawn = isFreeClass ? prefixed : addAxioms(prefixed, node).model;
  const started = withModel(module, addAxioms(drawn, [definition], { undrawn: true }).model);
  return withFirstCodes(withModule(project, started), started, iri, lines);
}

function withFirstCodes(project: Project, module: DrawnModule, iri: Iri, lines: readonly CodeLine[]) {
  const graph = moduleGraph(project.modules);
  const list = codeListsOf(module.model).find((each) => each.iri === iri);
  if (!list) return refuse(`${localName(iri)} cannot be a code list.`);
  const table = codeTable(moduleHolder({ graph, module, model: module.model }), list);
  const rows = lines.map(({ code, label, number }) => {
    const cells = [
      { column: { field: 'code' }, text: code },
      { column: { field: 'label', language: table.language.toLowerCase() }, text: label },
    ] as const;
    return { iri: undefined, where: `Line ${number}`, cells };
  });
  const edit = editTable(project, graph, table, rows);
  const [fault] = edit.faults;
  return fault ? refuse(`${fault.place}: ${fault.reason}`) : ok({ project: edit.project, iri });
}
