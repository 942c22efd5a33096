import { ok, type Result, refuse } from '../../base/result';
import { counted, firstFew } from '../../base/wording';
import { type CodeList, codeListsOf, definitionWith, schemesIn } from '../../graphol/codes/lists';
import { tripleOf } from '../../graphol/codes/statements';
import { addAxioms } from '../../graphol/edit/axioms';
import { removeTerm } from '../../graphol/edit/remove-term';
import { typedIri } from '../../graphol/names';
import { retyped } from '../../graphol/notation/values';
import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { type Iri, lexicalOf, type Term, tagged } from '../../rdf/term';
import { rdfs, skos } from '../../rdf/vocabulary';
import { withModel } from '../edit/module-edits';
import type { Plan } from '../edit/plan';
import { mentionsAny, triplesNaming } from '../edit/usage';
import { moduleGraph } from '../modules';
import { type DrawnModule, moduleAt, type Project, titleOf, withModule } from '../project';
import { applyChange, joinChanges } from '../terms-table/apply-change';
import { editTable } from '../terms-table/edit-table';
import type { OpenModule } from '../terms-table/module-table';
import { type Change, nameIn, type TermTable } from '../terms-table/table';
import { codeTable } from './code-table';
import { type Holder, moduleHolder } from './holder';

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
  const lines = codes.split('\n').filter((line) => line.trim() !== '');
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

function withFirstCodes(project: Project, module: DrawnModule, iri: Iri, lines: readonly string[]) {
  const graph = moduleGraph(project.modules);
  const list = codeListsOf(module.model).find((each) => each.iri === iri);
  if (!list) return refuse(`${localName(iri)} cannot be a code list.`);
  const table = codeTable(moduleHolder({ graph, module, model: module.model }), list);
  const rows = lines.map((line, at) => {
    const [, code = '', label = ''] = /^([^\t,;]*)[\t,;]?(.*)$/s.exec(line.trim()) ?? [];
    const cells = [
      { column: { field: 'code' }, text: code },
      { column: { field: 'label', language: table.language.toLowerCase() }, text: label },
    ] as const;
    return { iri: undefined, where: `Line ${at + 1}`, cells };
  });
  const edit = editTable(project, graph, table, rows);
  const [fault] = edit.faults;
  return fault ? refuse(`${fault.place}: ${fault.reason}`) : ok({ project: edit.project, iri });
}

/** Takes the codes out of the list's definition, and out of the axioms that set them apart from the others. */
function shortened(holder: Holder, list: CodeList, codes: ReadonlySet<Term>, deleted: ReadonlySet<Term>): Change {
  const remaining = list.codes.filter((code) => !codes.has(code));
  const apart = holder.axioms.map((axiom): Change => {
    if (axiom.kind !== 'DifferentIndividuals' || !axiom.operands.some((each) => deleted.has(each))) return {};
    const operands = axiom.operands.filter((each) => !deleted.has(each));
    return operands.length > 1 ? { replaced: [[axiom, { ...axiom, operands }]] } : { removed: [axiom] };
  });
  if (list.kind === 'scheme') return joinChanges(apart);
  return joinChanges([{ replaced: [[list.definition, definitionWith(list.definition, remaining)]] }, ...apart]);
}

const LINKS = ['inScheme', 'topConceptOf', 'hasTopConcept', 'broader', 'narrower', 'related'].map((name) => skos(name));

/** A code that another list or another axiom needs only leaves this list. Any other is deleted. */
export function planCodeRemoval(
  project: Project,
  holder: Holder,
  list: CodeList,
  table: TermTable,
  iris: readonly Iri[],
): Result<Plan> {
  const codes = new Set(iris);
  if (list.kind !== 'scheme' && list.codes.every((code) => codes.has(code))) {
    return refuse('A closed list needs at least one code.');
  }
  const { statements, open } = holder;
  const lists = open ? codeListsOf(open.model) : schemesIn(statements);
  const isUse = (axiom: Axiom) =>
    !tripleOf(axiom) && axiom.kind !== 'DifferentIndividuals' && !(list.kind !== 'scheme' && axiom === list.definition);
  const needed = new Set([
    ...lists.filter(({ iri }) => iri !== list.iri).flatMap((other) => other.codes),
    ...holder.axioms
      .filter(isUse)
      .flatMap(signature)
      .map(({ iri }) => iri),
    ...holder.axioms.flatMap((axiom) =>
      axiom.kind === 'ObjectPropertyAssertion' && !LINKS.includes(`${axiom.property}`) ? axiom.value : [],
    ),
  ]);
  const deleted = new Set(iris.filter((iri) => !needed.has(iri)));
  const pointing = (iri: Iri) => LINKS.flatMap((property) => statements.pointingAt(property, iri));
  const removed = iris
    .flatMap((iri) =>
      [...statements.about(iri), ...pointing(iri)].filter(
        ({ subject, value }) => deleted.has(iri) || subject === list.iri || value === list.iri,
      ),
    )
    .flatMap(({ axiom }) => axiom ?? []);

  let next = applyChange(project, table, joinChanges([{ removed }, shortened(holder, list, codes, deleted)]));
  const module = open && moduleAt(next.modules, open.module.id);
  if (module?.kind === 'drawn')
    next = withModule(next, withModel(module, [...deleted].reduce(removeTerm, module.model)));

  const names = (some: readonly Iri[]) =>
    firstFew(
      some.map((iri) => nameIn(table, iri)),
      5,
    );
  const orphans = list.codes.filter(
    (code) => !codes.has(code) && table.parentsOf(code).some(({ iri }) => deleted.has(iri)),
  );
  const staying = iris.filter((iri) => !deleted.has(iri));
  const uses = triplesNaming(next.data, deleted).length;
  const users = moduleGraph(next.modules).inForce.filter(
    (each) => each.id !== module?.id && mentionsAny(each, deleted),
  );
  return ok({
    project: next,
    effects: [
      ...(orphans.length > 0 ? [`These lose a broader code: ${names(orphans)}.`] : []),
      ...(staying.length > 0
        ? [`These leave the list and stay as individuals, since other axioms name them: ${names(staying)}.`]
        : []),
    ],
    cautions: [
      ...(uses > 0
        ? [`The data keeps ${counted(uses, 'use')} of what is deleted. To keep a code for old records, retire it.`]
        : []),
      ...users.map((user) => `${titleOf(user)} names what is deleted, and is not changed.`),
    ],
  });
}

/** Gives an enumerated datatype these values. A new one takes the datatype of the value in its place, or of the first. */
export function setListValues(
  project: Project,
  holder: Holder,
  list: CodeList,
  texts: readonly string[],
): Result<Project> {
  if (list.kind !== 'datatype') return refuse(`${localName(list.iri)} is not a datatype.`);
  const values = texts.flatMap((text, at) => {
    const before = list.codes[at];
    if (before !== undefined && lexicalOf(before) === text) return [before];
    return text === '' ? [] : [retyped(text, before ?? list.codes[0])];
  });
  const repeated = values.find((value, at) => values.indexOf(value) !== at);
  if (repeated) return refuse(`The list has “${lexicalOf(repeated)}” already.`);
  if (values.length === 0) return refuse('A closed list needs at least one code.');
  const change: Change = { replaced: [[list.definition, definitionWith(list.definition, values)]] };
  return ok(applyChange(project, { module: holder.open?.module, isUndrawn: true }, change));
}
