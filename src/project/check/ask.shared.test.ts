import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isLogical } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import { readFunctional } from '../../owl/syntax/functional-reader';
import { showAxiom } from '../../owl/syntax/functional-writer';
import { owl } from '../../rdf/vocabulary';
import { koncludeAxioms } from '../../reasoner/konclude.fixture';
import { closure } from '../forms/schema';
import { openFiles } from '../open/open-files';
import { askAbout } from './ask';
import { axiomsOf } from './ontology';

const name = '../shared/corpus/owl/pizza.owl';
const { project } = await openFiles([{ name, bytes: readFileSync(name) }]);
const [module] = project.modules;
const { axioms } = axiomsOf([module]);
const namespace = axioms.find(({ iri }) => iri?.endsWith('#Pizza')).iri.replace(/Pizza$/, '');
const Q = 'urn:test:question';

const definitionOf = (text) =>
  readFunctional(`Prefix(:=<${namespace}>) Ontology(EquivalentClasses(<${Q}> ${text}))`).ontology.axioms[0];

/** Konclude classifies and realises the ontology with a name for the expression. */
function koncludeAnswer(definition) {
  const stated = axioms.filter((axiom) => isLogical(axiom) || axiom.kind === 'Declaration');
  const lines = [...stated, definition].map((axiom) => showAxiom({ ...axiom, annotations: [] }));
  const document = `Ontology(<urn:test:pizza>\nDeclaration(Class(<${Q}>))\n${lines.join('\n')}\n)`;
  const taxonomy = koncludeAxioms('classification', document);
  const groupOf = (iri) =>
    taxonomy.find(({ kind, iris }) => kind === 'EquivalentClasses' && iris.includes(iri))?.iris ?? [iri];
  const empty = groupOf(owl('Nothing'));
  if (empty.includes(Q)) return 'empty';

  const step = (from, to) => (iri) =>
    taxonomy
      .filter(({ kind, iris }) => kind === 'SubClassOf' && groupOf(iri).includes(iris[from]))
      .flatMap(({ iris }) => groupOf(iris[to]));
  const [parents, children] = [step(0, 1), step(1, 0)];
  const named = (iris) =>
    [...new Set(iris)].filter((iri) => iri !== Q && !isBuiltIn(iri) && !empty.includes(iri)).sort();
  const subclasses = named(closure(children(Q), children));
  const types = koncludeAxioms('realization', document).filter(({ kind }) => kind === 'ClassAssertion');
  const membersOf = (classes) => types.filter(({ iris }) => classes.includes(iris[0])).map(({ iris }) => iris[1]);
  const individuals = named(membersOf([...groupOf(Q), ...subclasses]));
  return {
    equivalents: named(groupOf(Q)),
    superclasses: named(closure(parents(Q), parents)),
    directSuperclasses: named(parents(Q)),
    subclasses,
    directSubclasses: named(children(Q)),
    individuals,
    directIndividuals: individuals.filter((iri) => !membersOf(subclasses).includes(iri)),
    emptyClasses: empty.filter((iri) => !isBuiltIn(iri)).sort(),
    caveats: [],
  };
}

async function ourAnswer(definition) {
  const answer = await askAbout(project, definition.operands[1], { module: module.id, withData: true });
  if (answer.kind !== 'found') return answer.kind;
  const { lists, emptyClasses, caveats } = answer;
  const all = (rows) => rows.map(({ term }) => term);
  const direct = (rows) => all(rows.filter(({ isDirect }) => isDirect));
  return {
    equivalents: all(lists.equivalents),
    superclasses: all(lists.superclasses),
    directSuperclasses: direct(lists.superclasses),
    subclasses: all(lists.subclasses),
    directSubclasses: direct(lists.subclasses),
    individuals: all(lists.individuals),
    directIndividuals: direct(lists.individuals),
    emptyClasses,
    caveats,
  };
}

test.each([
  'ObjectIntersectionOf(:Pizza ObjectSomeValuesFrom(:hasTopping :CheeseTopping))',
  'ObjectIntersectionOf(:Pizza ObjectAllValuesFrom(:hasTopping ObjectUnionOf(:CheeseTopping :VegetableTopping)))',
  'ObjectIntersectionOf(:Pizza ObjectComplementOf(ObjectSomeValuesFrom(:hasTopping :MeatTopping)))',
  'ObjectMinCardinality(5 :hasTopping)',
  'ObjectSomeValuesFrom(:hasIngredient ObjectSomeValuesFrom(:hasSpiciness :Hot))',
  'ObjectHasValue(:hasCountryOfOrigin :Italy)',
  'ObjectUnionOf(:FishTopping :MeatTopping :Country)',
  'ObjectOneOf(:Italy :France)',
  'ObjectSomeValuesFrom(ObjectInverseOf(:hasTopping) :Margherita)',
  'ObjectIntersectionOf(:NamedPizza ObjectMaxCardinality(1 :hasBase :PizzaBase) ObjectSomeValuesFrom(:hasTopping :OliveTopping))',
  'ObjectComplementOf(:Food)',
  'ObjectIntersectionOf(:VegetarianPizza ObjectSomeValuesFrom(:hasTopping :HamTopping))',
])(
  'on the pizza ontology, the answer to %s equals Konclude’s',
  async (text) => {
    const definition = definitionOf(text);
    expect(await ourAnswer(definition)).toEqual(koncludeAnswer(definition));
  },
  120_000,
);
