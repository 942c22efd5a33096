import { describe, expect, test } from 'vitest';
import { differingIn } from '../../graphol/codes/differences';
import { foldList } from '../../graphol/codes/fold-list';
import { axiomsIn } from '../../graphol/codes/statements';
import { withModel } from '../edit/module-edits';
import { exportProject } from '../export/export-project';
import { modelIn, projectOf, short, textFile } from '../files.fixture';
import { openFiles } from '../open/open-files';
import { withModule } from '../project';
import {
  BRAKE,
  CARGO,
  difference,
  drawnProject,
  edited,
  linesOf,
  listIn,
  openModule,
  textAt,
} from '../terms-table/table.fixture';
import { writeTable } from '../terms-table/write-table';
import { addCodeList } from './add-list';
import { isDrawnInFull } from './code-table';
import { planListValues } from './list-values';
import { planCodeRemoval } from './remove-codes';

const HEADER = '<https://example.org/t> a owl:Ontology . :Wagon a owl:Class .';
const DECLARED = `skos:Concept a owl:Class . skos:ConceptScheme a owl:Class . skos:notation a owl:DatatypeProperty .
  skos:inScheme a owl:ObjectProperty . skos:topConceptOf a owl:ObjectProperty . skos:broader a owl:ObjectProperty .`;
const GAUGE = ':Gauge a rdfs:Datatype ; owl:equivalentClass [ a rdfs:Datatype ; owl:oneOf ( 1000 1435 ) ] .';

const nodesIn = (project) =>
  modelIn(project)
    .diagrams.flatMap(({ nodes }) => nodes.map(({ iri, kind }) => short(iri ?? kind)))
    .sort();
const edit = (project, name, ...rows) => edited(project, listIn(project, name).table, ...rows);
const changeBy = (project, name, ...rows) => difference(project, edit(project, name, ...rows).project);

async function csvOf(project, name) {
  const { table } = listIn(project, name);
  return (await writeTable(table, table.rows.toSorted(), 'csv')).content;
}

async function throughGraphol(project) {
  const { content } = await exportProject(project, 'graphol');
  return (await openFiles([textFile('t.graphol', content)])).project;
}

function removal(project, name, code) {
  const { holder, list, table } = listIn(project, name);
  return planCodeRemoval(
    project,
    holder,
    list,
    table,
    table.rows.filter((iri) => short(iri) === code),
  ).value;
}

describe.each([
  ['a scheme', 'Cargo', `${HEADER} ${CARGO}`],
  ['a scheme that declares SKOS', 'Cargo', `${HEADER} ${CARGO} ${DECLARED}`],
  ['a closed class', 'Brake', `${HEADER} ${BRAKE}`],
])('%s', async (_, name, text) => {
  const project = await drawnProject(text);

  test('is drawn as one node', () => {
    expect(nodesIn(project)).toEqual([name, 'Wagon']);
  });

  test('does not count as drawn in full', () => {
    expect(isDrawnInFull(modelIn(project), listIn(project, name).list)).toBe(false);
  });

  test('keeps all its triples', async () => {
    expect(linesOf(project)).toEqual(linesOf(await projectOf(text)));
  });

  test('gets no node for a new code', () => {
    expect(nodesIn(edit(project, name, [undefined, { Code: 'X' }]).project)).toEqual([name, 'Wagon']);
  });

  test('has the same table after a save as .graphol', async () => {
    expect(await csvOf(await throughGraphol(project), name)).toEqual(await csvOf(project, name));
  });

  test('folds into one node again after a save as .graphol, and says the same', async () => {
    const reopened = await throughGraphol(project);
    const model = foldList(modelIn(reopened), listIn(reopened, name).list);
    const folded = withModule(reopened, withModel(reopened.modules[0], model));
    expect(new Set(nodesIn(folded))).toEqual(new Set([name, 'Wagon']));
    expect(difference(reopened, folded)).toEqual({ removed: [], added: [] });
  });
});

describe.each([
  ['a module', `${HEADER} ${CARGO}`],
  ['the data', CARGO],
])('in a scheme in %s', async (_, text) => {
  const project = await drawnProject(text);

  test('the broader code is shown by its notation', () => {
    expect(textAt(listIn(project, 'Cargo').table, 'coal', 'Broader')).toBe('01');
  });

  test('a new code is written as the others are', () => {
    const { added } = changeBy(project, 'Cargo', [undefined, { Code: '07', 'Label (en)': 'Gas', Broader: '05' }]);
    expect(added.map((line) => line.replace(/^\S+ /, ''))).toEqual([
      'broader liquid',
      'inScheme Cargo',
      'notation "07"',
      'prefLabel "Gas"@en',
      'type Concept',
    ]);
  });

  test('a code that gets a broader one is no longer a top concept', () => {
    expect(changeBy(project, 'Cargo', ['liquid', { Broader: 'Bulk' }])).toEqual({
      removed: ['liquid topConceptOf Cargo'],
      added: ['liquid broader bulk'],
    });
  });

  test('a code that another row has is refused', () => {
    expect(edit(project, 'Cargo', ['oil', { Code: '01' }]).faults[0].reason).toBe('bulk has the code 01 already.');
  });

  test('a retired code comes back into use', () => {
    expect(changeBy(project, 'Cargo', ['sand', { Retired: '' }]).removed).toEqual(['sand deprecated "true"^^boolean']);
  });

  test('a renamed code keeps its narrower ones', () => {
    const renamed = edit(project, 'Cargo', ['liquid', { Name: 'fluid' }]).project;
    expect(linesOf(renamed)).toContain('oil broader fluid');
  });

  test('a deletion takes only the triples that name the code', () => {
    const after = linesOf(removal(project, 'Cargo', 'liquid').project);
    expect(after).toEqual(linesOf(project).filter((line) => !line.includes('liquid')));
  });

  test('a deletion names the codes that lose their broader one', () => {
    expect(removal(project, 'Cargo', 'liquid').effects).toEqual(['These lose a broader code: oil.']);
  });
});

const brakes = await drawnProject(`${HEADER} ${BRAKE}`);

test('a new code of a closed class joins its definition, and differs from the others', () => {
  const { added } = changeBy(brakes, 'Brake', [undefined, { Name: 'X' }]);
  expect(added.filter((line) => line === '_ first X')).toHaveLength(2);
});

test('a new code differs from the others after a save as .graphol too', async () => {
  const { project } = edit(await throughGraphol(brakes), 'Brake', [undefined, { Name: 'X' }]);
  expect(axiomsIn(modelIn(project)).flatMap((axiom) => differingIn(axiom) ?? [])).toHaveLength(7);
});

test('a code is deleted whole after a save as .graphol too', async () => {
  const { project } = removal(await throughGraphol(brakes), 'Brake', 'H');
  expect(linesOf(project).filter((line) => /\bH\b/.test(line))).toEqual([]);
});

test('a deletion from a closed class says what now follows', () => {
  expect(removal(brakes, 'Brake', 'H').effects).toEqual([
    expect.stringMatching(/^The list is closed, so every Brake must now be one of these: /),
  ]);
});

test('a code that an axiom uses leaves the list, and the axiom stays', async () => {
  const project = await drawnProject(`${HEADER} ${BRAKE} :brake a owl:ObjectProperty .
    :Wagon rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :brake ; owl:hasValue :G ] .`);
  expect(linesOf(removal(project, 'Brake', 'G').project)).toContain('_ hasValue G');
});

test.each(['scheme', 'class'])('a new %s has its first codes and one node', async (kind) => {
  const blank = await drawnProject(HEADER);
  const { project } = addCodeList(blank, openModule(blank), {
    name: 'Load type',
    kind,
    codes: 'B, Bulk\nL\tLiquid',
  }).value;
  expect(textAt(listIn(project, 'LoadType').table, 'LoadType-L', 'Label (en)')).toBe('Liquid');
  expect(nodesIn(project)).toEqual(['LoadType', 'Wagon']);
});

describe('a closed datatype', async () => {
  const project = await drawnProject(`${HEADER} ${GAUGE}`);
  const { holder, list } = listIn(project, 'Gauge');
  const plan = (...texts) => planListValues(project, holder, list, texts);

  test('gives a new value the datatype of the others', () => {
    expect(linesOf(plan('1000', '1435', '1520').value.project)).toContain('_ first "1520"^^integer');
  });

  test('refuses a value that does not fit that datatype', () => {
    expect(plan('1000', '1435', 'wide').ok).toBe(false);
  });

  test('refuses another spelling of a value that it has', () => {
    expect(plan('1000', '1435', '01000').reason).toBe('The list has “01000” already.');
  });

  test('says what follows from losing a value', () => {
    expect(plan('', '1435').value.effects).toEqual([
      'The list is closed, so every Gauge must now be one of these: 1435.',
    ]);
  });

  test('is kept by a save as .graphol', async () => {
    expect(listIn(await throughGraphol(project), 'Gauge').list.codes).toEqual(list.codes);
  });
});

test('deleting a code names what other codes said of it', async () => {
  const project = await drawnProject(`${HEADER} ${CARGO} :ore rdfs:seeAlso :coal .`);
  const { holder, list, table } = listIn(project, 'Cargo');
  const { effects } = planCodeRemoval(project, holder, list, table, ['https://example.org/t#coal']).value;
  expect(effects).toEqual(['Goes: “ore rdfs:seeAlso coal”.']);
});

test('a list within a closed one takes only that one’s codes', async () => {
  const project = await drawnProject(
    `${HEADER} ${BRAKE} :Slow a owl:Class ; owl:equivalentClass [ a owl:Class ; owl:oneOf ( :G :P ) ] .`,
  );
  expect(edit(project, 'Slow', [undefined, { Code: 'X' }]).faults[0].reason).toMatch(/closed list Brake/);
  expect(listIn(edit(project, 'Slow', [undefined, { Name: 'R' }]).project, 'Slow').list.codes).toHaveLength(3);
});
