import { ok, type Result, refuse } from '../../base/result';
import { counted, firstFew } from '../../base/wording';
import { differingIn, withDiffering } from '../../graphol/codes/differences';
import { type CodeList, codeListsOf, definitionWith, schemesIn } from '../../graphol/codes/lists';
import { tripleOf } from '../../graphol/codes/statements';
import { removeTerm } from '../../graphol/edit/remove-term';
import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import type { Iri, Term } from '../../rdf/term';
import { skos } from '../../rdf/vocabulary';
import { withModel } from '../edit/module-edits';
import type { Plan } from '../edit/plan';
import { mentionsAny, triplesNaming } from '../edit/usage';
import { moduleGraph } from '../modules';
import { moduleAt, type Project, titleOf, withModule } from '../project';
import { applyChange, joinChanges } from '../terms-table/apply-change';
import { nameIn, parentIris } from '../terms-table/cells';
import type { Change, TermTable } from '../terms-table/table';
import type { Holder } from './holder';

/** Takes the codes out of the list's definition, and out of the axioms that set them apart from the others. */
function shortened(holder: Holder, list: CodeList, codes: ReadonlySet<Term>, deleted: ReadonlySet<Term>): Change {
  const remaining = list.codes.filter((code) => !codes.has(code));
  const apart = holder.axioms.map((axiom): Change => {
    const differing = differingIn(axiom);
    if (!differing?.some((each) => deleted.has(each))) return {};
    const left = differing.filter((each) => !deleted.has(each));
    return left.length > 1 ? { replaced: [[axiom, withDiffering(axiom, left)]] } : { removed: [axiom] };
  });
  if (list.kind === 'scheme') return joinChanges(apart);
  return joinChanges([{ replaced: [[list.definition, definitionWith(list.definition, remaining)]] }, ...apart]);
}

const LINKS = ['inScheme', 'topConceptOf', 'hasTopConcept', 'broader', 'narrower', 'related'].map((name) => skos(name));

/** The terms that another list has, or that an axiom uses which is not this list's own. */
function neededElsewhere({ open, statements, axioms }: Holder, list: CodeList): Set<Term> {
  const lists = open ? codeListsOf(open.model) : schemesIn(statements);
  const isDefinition = (axiom: Axiom) => list.kind !== 'scheme' && axiom === list.definition;
  const isUse = (axiom: Axiom) => !tripleOf(axiom) && !differingIn(axiom) && !isDefinition(axiom);
  const linkTarget = (axiom: Axiom) =>
    axiom.kind === 'ObjectPropertyAssertion' && !LINKS.includes(`${axiom.property}`) ? [axiom.value] : [];
  return new Set([
    ...lists.filter(({ iri }) => iri !== list.iri).flatMap((other) => other.codes),
    ...axioms
      .filter(isUse)
      .flatMap(signature)
      .map(({ iri }) => iri),
    ...axioms.flatMap(linkTarget),
  ]);
}

/** What else follows from taking these codes off the list, of which the `deleted` ones go altogether. */
function effectsOf(table: TermTable, list: CodeList, codes: ReadonlySet<Iri>, deleted: ReadonlySet<Iri>): string[] {
  const names = (iris: readonly Iri[]) =>
    firstFew(
      iris.map((iri) => nameIn(table, iri)),
      5,
    );
  const remaining = list.codes.filter((code) => !codes.has(code));
  const orphans = remaining.filter((code) => parentIris(table, code).some((parent) => deleted.has(parent)));
  const staying = [...codes].filter((iri) => !deleted.has(iri));
  return [
    list.kind === 'class' &&
      `The list is closed, so every ${localName(list.iri)} must now be one of these: ${names(remaining)}.`,
    orphans.length > 0 && `These lose a broader code: ${names(orphans)}.`,
    staying.length > 0 &&
      `These leave the list and stay as individuals, since other axioms name them: ${names(staying)}.`,
  ].filter((line) => line !== false);
}

/** What other terms say of the deleted codes, apart from the links that make up the list. */
function lostMentions({ axioms }: Holder, table: TermTable, deleted: ReadonlySet<Term>): string[] {
  return axioms
    .map(tripleOf)
    .filter((triple) => triple !== undefined)
    .flatMap(([subject, property, value]) => {
      if (!deleted.has(value) || deleted.has(subject)) return [];
      if (property !== skos('related') && LINKS.includes(property)) return [];
      return [`Goes: “${[subject, property, value].map((iri) => nameIn(table, iri)).join(' ')}”.`];
    });
}

/** What still names the deleted codes afterwards. */
function cautionsOf(after: Project, holder: Holder, deleted: ReadonlySet<Iri>): string[] {
  const uses = triplesNaming(after.data, deleted).length;
  const others = moduleGraph(after.modules).inForce.filter(({ id }) => id !== holder.open?.module.id);
  const cautions = others
    .filter((module) => mentionsAny(module, deleted))
    .map((module) => `${titleOf(module)} names what is deleted, and is not changed.`);
  if (uses === 0) return cautions;
  return [
    `The data keeps ${counted(uses, 'use')} of what is deleted. To keep a code for old records, retire it.`,
    ...cautions,
  ];
}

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
  const needed = neededElsewhere(holder, list);
  const deleted = new Set(iris.filter((iri) => !needed.has(iri)));

  const removed = iris.flatMap((iri) => {
    const all = [...statements.about(iri), ...LINKS.flatMap((property) => statements.pointingAt(property, iri))];
    const going = all.filter(({ subject, value }) => deleted.has(iri) || subject === list.iri || value === list.iri);
    return going.flatMap(({ axiom }) => axiom ?? []);
  });
  let next = applyChange(project, table, joinChanges([{ removed }, shortened(holder, list, codes, deleted)]));
  const module = open && moduleAt(next.modules, open.module.id);
  if (module?.kind === 'drawn') {
    next = withModule(next, withModel(module, [...deleted].reduce(removeTerm, module.model)));
  }
  return ok({
    project: next,
    effects: [...effectsOf(table, list, codes, deleted), ...lostMentions(holder, table, deleted)],
    cautions: cautionsOf(next, holder, deleted),
  });
}
