import type { Cause } from '../../base/finding';
import { counted } from '../../base/wording';
import type { Axiom, ClassExpression } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { signature } from '../../owl/signature';
import { showAxiom } from '../../owl/syntax/functional-writer';
import type { Graph } from '../../rdf/graph';
import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl } from '../../rdf/vocabulary';
import { Budget, OUT_OF_BUDGET } from '../../reasoner/budget';
import { KnowledgeBase } from '../../reasoner/compile/knowledge-base';
import { assertionOf } from '../../reasoner/data/assertions';
import { explainFact, type Fact } from '../../reasoner/entailment';
import { ASKED, type Relative, relativesOf } from '../../reasoner/relatives';
import { withRailway } from '../bundled';
import { moduleGraph } from '../modules';
import { nameIn } from '../names';
import type { Module, Project } from '../project';
import { axiomsInData, speaksOwl } from './data-axioms';
import { axiomsOf, causeOf } from './ontology';

/** Beyond this, the data as a whole is more than the tableau can hold. */
const MOST_TRIPLES = 200_000;
const NEIGHBOURS_A_PROPERTY = 20;

/** What a question is put to. */
export interface Grounds {
  /** This module with its imports, or else all the modules. */
  readonly module: string | undefined;
  readonly withData: boolean;
}

export interface AnswerRow extends Relative {
  readonly fact: Fact;
  readonly isStated: boolean;
}

export type AnswerList = 'equivalents' | 'superclasses' | 'subclasses' | 'individuals';

export type ClassAnswer =
  | {
      readonly kind: 'found';
      readonly lists: Readonly<Record<AnswerList, readonly AnswerRow[]>>;
      readonly emptyClasses: readonly Iri[];
      /** Why the lists may lack something, a sentence each. */
      readonly caveats: readonly string[];
    }
  | { readonly kind: 'empty'; readonly fact: Fact }
  /** `byData` says that the modules alone are consistent. */
  | { readonly kind: 'inconsistent'; readonly fact: Fact; readonly byData: boolean }
  | { readonly kind: 'open'; readonly reason: string };

interface Controls {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

async function modulesOf({ modules }: Project, id: string | undefined): Promise<readonly Module[]> {
  const graph = moduleGraph(modules);
  const module = graph.byId(id);
  return withRailway(module ? graph.checkedWith(module) : graph.inForce);
}

/** What the data says of these subjects, as far as the axioms can make use of it. */
function factsAbout(subjects: readonly Term[], data: Graph, modules: readonly Module[], axioms: readonly Axiom[]) {
  const inOwl = new Set([...data.nodes()].filter(([, links]) => speaksOwl(links)).map(([subject]) => subject));
  const stated = axiomsInData(data, [...inOwl], modules);
  const kb = new KnowledgeBase([...axioms, ...stated]);
  const asserted = subjects.flatMap((individual): Axiom[] => {
    const facts = data.about(individual).flatMap((triple) => assertionOf(triple, kb) ?? []);
    const isUnmentioned = facts.length === 0 && isIri(individual) && !inOwl.has(individual);
    return isUnmentioned ? [{ kind: 'ClassAssertion', class: owl('Thing'), individual }] : facts;
  });
  return [...stated, ...asserted];
}

const subjectsOf = (data: Graph): Term[] => Array.from(data.nodes(), ([subject]) => subject);

/** The individual, and the first few of those that it links to or that link to it, along each property. */
function neighbourhood(data: Graph, individual: Term): Term[] {
  const links = [...data.outgoing(individual), ...data.incoming(individual)];
  const others = links.flatMap(([, ends]) => ends.slice(0, NEIGHBOURS_A_PROPERTY));
  return [...new Set([individual, ...others.filter((other) => data.outgoing(other).size > 0)])];
}

/** Whether one of the axioms says just this. */
function statedAmong(axioms: readonly Axiom[]): (fact: Fact) => boolean {
  const keyOf = (axiom: Axiom) => showAxiom({ ...axiom, annotations: [] });
  const inPairs = (axiom: Axiom): Axiom[] => {
    if (axiom.kind === 'SubClassOf' || axiom.kind === 'ClassAssertion') return [axiom];
    if (axiom.kind !== 'EquivalentClasses') return [];
    return axiom.operands.flatMap((one) => axiom.operands.map((other) => ({ ...axiom, operands: [one, other] })));
  };
  const keys = new Set(axioms.flatMap(inPairs).map(keyOf));
  return (fact) => keys.has(keyOf(fact));
}

function missingImports(project: Project, modules: readonly Module[]): Iri[] {
  const graph = moduleGraph(project.modules);
  const entries = modules.filter(({ kind }) => kind !== 'bundled').flatMap((module) => graph.importsOf(module));
  return [...new Set(entries.filter(({ module }) => !module).map(({ iri }) => iri))];
}

const emptiness = (sub: ClassExpression): Fact => ({ kind: 'SubClassOf', sub, sup: owl('Nothing') });

/** The classes and individuals that stand above, beside, below and in a class expression. */
export async function askAbout(
  project: Project,
  expression: ClassExpression,
  { module, withData }: Grounds,
  { signal, onProgress }: Controls = {},
): Promise<ClassAnswer> {
  const { data } = project;
  const modules = await modulesOf(project, module);
  const ontology = axiomsOf(modules).axioms;
  const caveats = missingImports(project, modules).map((iri) => `The import ${iri} is not open.`);
  const usesData = withData && data.size > 0 && data.size <= MOST_TRIPLES;
  if (withData && data.size > MOST_TRIPLES)
    caveats.push(`The data was left out, since it has more than ${counted(MOST_TRIPLES, 'triple')}.`);

  const asked: Axiom = { kind: 'SubClassOf', sub: ASKED, sup: expression };
  let axioms = usesData
    ? [...ontology, ...factsAbout(subjectsOf(data), data, modules, [...ontology, asked])]
    : ontology;
  let found = await relativesOf(expression, axioms, new Budget(signal), onProgress);
  if (usesData && (found.kind === 'open' || found.kind === 'inconsistent')) {
    const alone = await relativesOf(expression, ontology, new Budget(signal), onProgress);
    if (found.kind === 'inconsistent')
      return {
        kind: 'inconsistent',
        fact: emptiness(owl('Thing')),
        byData: alone.kind !== 'inconsistent' && alone.kind !== 'open',
      };
    caveats.push(`The data was left out, since ${OUT_OF_BUDGET} on it.`);
    axioms = ontology;
    found = alone;
  }
  if (found.kind === 'inconsistent') return { kind: 'inconsistent', fact: emptiness(owl('Thing')), byData: false };
  if (found.kind === 'empty') return { kind: 'empty', fact: emptiness(expression) };
  if (found.kind === 'open') return { kind: 'open', reason: OUT_OF_BUDGET };

  const isStated = statedAmong(axioms);
  const rows = (relatives: readonly Relative[], factOf: (term: Term) => Fact) =>
    relatives.map((relative) => ({
      ...relative,
      fact: factOf(relative.term),
      isStated: isStated(factOf(relative.term)),
    }));
  const gaps = found.gaps.map(({ axiom, cause }) =>
    signature(axiom).some(({ iri }) => iri === ASKED)
      ? `The reasoner could not fully use the question: ${cause}.`
      : `The reasoner could not fully use “${sentence(axiom)}”: ${cause}.`,
  );
  return {
    kind: 'found',
    lists: {
      equivalents: rows(found.equivalents, (term) => ({ kind: 'EquivalentClasses', operands: [term, expression] })),
      superclasses: rows(found.superclasses, (sup) => ({ kind: 'SubClassOf', sub: expression, sup })),
      subclasses: rows(found.subclasses, (sub) => ({ kind: 'SubClassOf', sub, sup: expression })),
      individuals: rows(found.individuals, (individual) => ({ kind: 'ClassAssertion', class: expression, individual })),
    },
    emptyClasses: found.emptyClasses,
    caveats: [...new Set([...caveats, ...found.doubts.map((doubt) => `Not all was decided: ${doubt}.`), ...gaps])],
  };
}

/** A sentence on the fact, and the axioms that it rests on. */
export interface Reasons {
  readonly message: string;
  readonly because: readonly Cause[];
}

export async function reasonsFor(
  project: Project,
  fact: Fact,
  { module, withData }: Grounds,
  signal?: AbortSignal,
): Promise<Reasons> {
  const { data } = project;
  const modules = await modulesOf(project, module);
  const placed = axiomsOf(modules);
  const explainBy = (subjects: readonly Term[] | undefined) => {
    const facts = subjects ? factsAbout(subjects, data, modules, [...placed.axioms, fact]) : [];
    return explainFact(fact, [...placed.axioms, ...facts], new Budget(signal));
  };
  // Most facts need none of the data but what is said near their own individual, however large the rest is.
  const own = fact.kind === 'ClassAssertion' ? neighbourhood(data, fact.individual) : [];
  let found = await explainBy(withData ? own : undefined);
  if (withData && !('axioms' in found) && data.size <= MOST_TRIPLES) found = await explainBy(subjectsOf(data));

  const nameOf = (term: Term) => nameIn([data], term);
  const claim = sentence(fact, nameOf);
  if (!('axioms' in found)) {
    const message =
      found.kind === 'open'
        ? `The reasoner could not finish looking for why “${claim}” holds.`
        : `“${claim}” does not follow from the axioms as they are now.`;
    return { message, because: [] };
  }
  const because = found.axioms.map((axiom) => causeOf(axiom, placed, nameOf));
  if (because.length === 0) return { message: `“${claim}” holds by its own words, and needs no axiom.`, because };
  const isOnWhole = fact.kind === 'SubClassOf' && fact.sub === owl('Thing') && fact.sup === owl('Nothing');
  const lead = found.kind === 'inconsistent' || isOnWhole ? 'These axioms contradict each other.' : `${claim}.`;
  return { message: found.minimal ? lead : `${lead} The explanation may hold more axioms than it needs.`, because };
}
