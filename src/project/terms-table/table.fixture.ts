import fc from 'fast-check';
import { codeListsOf, schemesIn } from '../../graphol/codes/lists';
import { codeTable } from '../code-lists/code-table';
import { dataHolder, moduleHolder } from '../code-lists/holder';
import { PREFIXES, textFile } from '../files.fixture';
import { triplesOf } from '../module-content';
import { moduleGraph } from '../modules';
import { openFiles } from '../open/open-files';
import { cellText } from './cells';
import { columnUnder } from './columns';
import { editTable } from './edit-table';
import { moduleTable } from './module-table';

export const T = 'https://example.org/t#';
export const SKOS = '@prefix skos: <http://www.w3.org/2004/02/skos/core#> .';

export const YARD = `<https://example.org/t> a owl:Ontology .
  :Vehicle a owl:Class ; rdfs:label "vehicle"@en . :Load a owl:Class .
  :Wagon a owl:Class ; rdfs:label "wagon"@en, "Wagen"@de ; rdfs:comment "Carries goods."@en ;
    rdfs:subClassOf :Vehicle, [ a owl:Restriction ; owl:onProperty :carries ; owl:someValuesFrom :Load ] .
  :Coach a owl:Class ; rdfs:subClassOf :Vehicle ; owl:disjointWith :Wagon .
  :Tanker a owl:Class ; owl:equivalentClass [ a owl:Class ; owl:intersectionOf ( :Wagon
    [ a owl:Restriction ; owl:onProperty :carries ; owl:allValuesFrom :Load ] ) ] .
  :carries a owl:ObjectProperty ; rdfs:domain :Wagon . :axles a owl:DatatypeProperty .
  :w1 a owl:NamedIndividual, :Wagon .`;

export const CARGO = `${SKOS} :Cargo a skos:ConceptScheme .
  :bulk a skos:Concept ; skos:inScheme :Cargo ; skos:topConceptOf :Cargo ; skos:notation "01" ; skos:prefLabel "Bulk"@en .
  :coal a skos:Concept ; skos:inScheme :Cargo ; skos:broader :bulk ; skos:notation "02" ; skos:prefLabel "Coal"@en .
  :ore a skos:Concept ; skos:inScheme :Cargo ; skos:broader :bulk ; skos:notation "03" ; skos:prefLabel "Ore"@en .
  :sand a skos:Concept ; skos:inScheme :Cargo ; skos:broader :bulk ; skos:notation "04" ; owl:deprecated true .
  :liquid a skos:Concept ; skos:inScheme :Cargo ; skos:topConceptOf :Cargo ; skos:notation "05" .
  :oil a skos:Concept ; skos:inScheme :Cargo ; skos:broader :liquid ; skos:notation "06" .`;

export const BRAKE = `:Brake a owl:Class ; owl:equivalentClass [ a owl:Class ; owl:oneOf ( :G :P :R :Mg :E :H ) ] .
  :G a :Brake ; rdfs:label "Goods"@en . :P a :Brake . :R a :Brake . :Mg a :Brake . :E a :Brake . :H a :Brake .
  [] a owl:AllDifferent ; owl:distinctMembers ( :G :P :R :Mg :E :H ) .`;

/** A project whose first module is drawn, as the app has it after opening the text. */
export async function drawnProject(text) {
  const { project } = await openFiles([textFile('t.ttl', PREFIXES + text)], { draw: true });
  return project;
}

export function openModule({ modules }) {
  return { graph: moduleGraph(modules), module: modules[0], model: modules[0].model };
}

export const termsIn = (project) => moduleTable(openModule(project));

/** The list of this name, in the first module or else in the data, with its holder and its table. */
export function listIn(project, name) {
  const isWanted = ({ iri }) => iri === T + name;
  const own = codeListsOf(project.modules[0].model).find(isWanted);
  const holder = own ? moduleHolder(openModule(project)) : dataHolder(project);
  const list = own ?? schemesIn(holder.statements).find(isWanted);
  return { holder, list, table: codeTable(holder, list) };
}

const columnOf = (table, heading) => columnUnder(heading, table.columns, 'en');

export const textAt = (table, name, heading) => cellText(table, T + name, columnOf(table, heading));

/** Each row is a name, which is undefined for a new row, and its texts by heading. */
export function edited(project, table, ...rows) {
  const edits = rows.map(([name, texts]) => ({
    iri: name && T + name,
    cells: Object.entries(texts).map(([heading, text]) => ({ column: columnOf(table, heading), text })),
  }));
  return editTable(project, moduleGraph(project.modules), table, edits);
}

const shortTerm = (term) => (term.startsWith('_:') ? '_' : term.replace(/https?:[^\s"]*#/, ''));

/** The triples of the first module and the data, with local names, and `_` for every blank node. */
export const linesOf = ({ modules, data }) =>
  [...triplesOf(modules[0]), ...[...data.nodes()].flatMap(([subject]) => data.about(subject))]
    .map((triple) => triple.map(shortTerm).join(' '))
    .sort();

export function difference(before, after) {
  const removed = linesOf(before);
  const added = [];
  for (const line of linesOf(after)) {
    if (removed.includes(line)) removed.splice(removed.indexOf(line), 1);
    else added.push(line);
  }
  return { removed, added };
}

const AWKWARD = [
  '=1+1',
  '+49',
  '-',
  '@a',
  "'",
  "'=",
  '="007"',
  '007',
  '1e3',
  '1.50',
  '2026-01-02',
  'TRUE',
  '#N/A',
  'sep=;',
];
const SPECIAL = [
  '"',
  ',',
  ';',
  '|',
  '\t',
  '\n',
  '\r\n',
  ' ',
  '\u00a0',
  '<b>',
  '&amp;',
  '_x000D_',
  '\\',
  'é',
  'e\u0301',
  '🚂',
  'Ã©',
];

/** Texts that a spreadsheet or a CSV reader might take for something else. */
export const hostileText = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.constantFrom(...SPECIAL), fc.string({ maxLength: 3 })), {
    maxLength: 3,
  })
  .map((parts) => parts.join(''));
