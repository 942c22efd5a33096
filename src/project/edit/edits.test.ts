import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deriveAxioms } from '../../graphol/axioms/derive';
import { fullKey } from '../../graphol/axioms/said';
import { removeItems } from '../../graphol/edit/items';
import { declarations, logicalAxiom, NAMES, NS } from '../../owl/axioms.fixture';
import { mapIris } from '../../owl/signature';
import { writeFunctional } from '../../owl/syntax/functional-writer';
import { t } from '../../rail/vocabulary';
import { tripleKey } from '../../rdf/term';
import { checkProject } from '../check/check-project';
import { checkImports } from '../check/imports';
import { exportProject } from '../export/export-project';
import { graphOf } from '../export/parts';
import { outlineOf } from '../module-content';
import { moduleGraph } from '../modules';
import { A, B, faultsIn, opened, viewOf } from '../modules.fixture';
import { drawModule } from '../open/draw-module';
import { blankProject, ownModules, titleOf, withModule } from '../project';
import { lostTerms, planTermDeletion } from './delete-term';
import { extendClass } from './extend';
import { addModule, planModuleIri, planModuleRemoval, setModuleIri } from './module-edits';
import { planMove } from './move-term';
import { planRename } from './rename';
import { planNamespaceRename } from './rename-namespace';

const FILES = {
  'a.ttl': `<https://example.org/a> a owl:Ontology; owl:imports <https://example.org/b> .
    a:Tank a owl:Class; rdfs:subClassOf b:ColdCar . b:ColdCar a owl:Class .`,
  'b.ttl': `<https://example.org/b> a owl:Ontology .
    b:ColdCar a owl:Class; rdfs:label "cold car"@en, "Kühlwagen"@de; rdfs:subClassOf b:Car . b:Car a owl:Class .
    b:mass a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain b:ColdCar . b:tonnes a rdfs:Datatype .
    b:red a owl:NamedIndividual . b:colour a owl:ObjectProperty .`,
  'data.ttl': 'b:one a b:ColdCar; b:mass "3"^^b:tonnes; b:colour b:red . :two a b:ColdCar .',
  'shapes.ttl': `:S sh:targetClass b:ColdCar; sh:property [ sh:path b:mass; sh:maxCount 1 ] .
    :Q sh:targetClass b:Car; sh:sparql [ sh:select "SELECT $this { $this <${B}colour> 1 }" ] .`,
};

async function allDrawn(files = FILES) {
  const { project, graph } = await opened(files, { draw: true });
  let drawn = project;
  for (const module of ownModules(project)) drawn = withModule(drawn, await drawModule(module, graph));
  return viewOf(drawn);
}

const { project, graph, named } = await allDrawn();
const lines = (whole) => [...new Set(graphOf(whole, 'all').triples().map(tripleKey))].sort();
const rename = (from, to, typed) => planRename(project, graph, named('b'), B + from, B + to, typed).value;

describe('renaming a term', () => {
  test.each(['Car', 'mass', 'tonnes', 'red', 'colour'])('changes %s in every triple, and nothing else', (name) => {
    const expected = lines(project).map((line) => line.replace(new RegExp(`${B}${name}(?= |$)`, 'g'), `${B}Z`));
    expect(lines(rename(name, 'Z').project)).toEqual(expected.sort());
  });

  test('refuses to make one term of an attribute and a property', () => {
    expect(planRename(project, graph, named('b'), `${B}mass`, `${B}colour`).reason).toContain('two kinds');
  });

  test('counts what it reaches beyond its module', () => {
    expect(rename('ColdCar', 'Reefer').effects).toEqual([
      'The module a changes too.',
      'In the data, it reaches 2 members.',
      'In the shapes of shapes.ttl, it reaches 1 statement.',
    ]);
  });

  test('takes along the label that spelt the old name, and no other', () => {
    const { model } = rename('ColdCar', 'ReeferCar').project.modules.find(({ id }) => id === named('b').id);
    expect(model.terms[`${B}ReeferCar`].annotations.map(({ value }) => value).sort()).toEqual([
      '"Kühlwagen"@de',
      '"reefer car"@en',
    ]);
  });

  test.each([
    'b:X a owl:Class; owl:disjointWith b:Y . b:Y a owl:Class .',
    '[] a owl:AllDifferent; owl:distinctMembers (b:X b:Y b:Z) .',
  ])('refuses to merge two that are stated to differ', async (text) => {
    const view = await allDrawn({ 'b.ttl': `<https://example.org/b> a owl:Ontology . ${text}` });
    const plan = planRename(view.project, view.graph, view.named('b'), `${B}X`, `${B}Y`);
    expect(plan.reason).toMatch(/^X and Y cannot become one while the model says/);
  });

  test('says that the label follows', () => {
    expect(rename('ColdCar', 'ReeferCar').relabelled).toEqual(['The label “cold car” is now “reefer car”.']);
  });

  test('keeps the label where the new name is a number', () => {
    expect(rename('ColdCar', 'RG_0000123').relabelled).toEqual([]);
  });

  test('leaves a label in another language that is spelt like the name', () => {
    const { project: german } = rename('ColdCar', 'Kühlwagen');
    const again = moduleGraph(german.modules);
    const module = german.modules.find(({ id }) => id === named('b').id);
    const { modules } = planRename(german, again, module, `${B}Kühlwagen`, `${B}Reefer`).value.project;
    const { annotations } = modules.find(({ id }) => id === module.id).model.terms[`${B}Reefer`];
    expect(annotations.map(({ value }) => value)).toContain('"Kühlwagen"@de');
  });

  test('names the SPARQL that it cannot rewrite', () => {
    expect(rename('colour', 'hue').cautions).toEqual([expect.stringMatching(/^SPARQL text in shapes\.ttl/)]);
  });

  test.each(['Car', 'one'])('to the taken name %s is a merge', (name) => {
    expect(rename('ColdCar', name).merges).toBe(true);
  });

  test('is refused where its module is read only', async () => {
    const view = await opened(FILES, { draw: true });
    const plan = planRename(view.project, view.graph, view.named('a'), `${B}ColdCar`, `${B}Z`);
    expect(plan.reason).toMatch(/belongs to b, which is read only/);
  });
});

describe('renaming a namespace', () => {
  test('onto another module’s says so, and leaves each its own IRI', () => {
    const plan = planNamespaceRename(project, graph, named('b'), B, A).value;
    expect(plan.cautions).toContainEqual(expect.stringContaining('namespace of a'));
    expect(ownModules(plan.project).map(({ model }) => model.iri)).toEqual([A, B].map((iri) => iri.slice(0, -1)));
  });

  const renamed = planNamespaceRename(project, graph, named('b'), B, 'https://example.org/c#').value.project;

  test('leaves an individual of the data that only shares it', () => {
    const left = lines(renamed).flatMap((line) =>
      line.includes('SELECT') ? [] : (line.match(/example.org\/b#\w+/g) ?? []),
    );
    expect(new Set(left)).toEqual(new Set(['example.org/b#one']));
  });

  test('takes the module’s IRI and the import of it along', () => {
    expect(ownModules(renamed).map(({ model }) => [model.iri, ...model.imports.map(({ iri }) => iri)])).toEqual([
      ['https://example.org/a', 'https://example.org/c'],
      ['https://example.org/c'],
    ]);
  });
});

describe('deleting a term', () => {
  const plan = planTermDeletion(project, graph, named('b'), `${B}ColdCar`);

  test('says how much data uses it', () => {
    expect(plan.cautions[0]).toBe('It has 2 members in the data. The data is not changed.');
  });

  test('leaves the data for unknown-term to find', async () => {
    expect(await faultsIn(plan.project)).toContain('unknown-term ColdCar');
  });

  test('that is borrowed leaves its owner alone', () => {
    expect(planTermDeletion(project, graph, named('a'), `${B}ColdCar`).project.modules).toContain(named('b'));
  });

  test('by its last node is noticed', () => {
    const { model } = named('b');
    const nodesOf = ({ nodes }) => nodes.filter(({ iri }) => iri === `${B}mass`).map(({ id }) => id);
    const diagrams = model.diagrams.map((diagram) => removeItems(diagram, nodesOf(diagram)));
    expect(lostTerms(graph, named('b'), { ...named('b'), model: { ...model, diagrams } })).toEqual([`${B}mass`]);
  });
});

describe('a module', () => {
  test('that changes its IRI leaves an import of its version alone', async () => {
    const view = await allDrawn({
      'a.ttl': '<urn:a> a owl:Ontology; owl:imports <urn:b:1> .',
      'b.ttl': '<urn:b> a owl:Ontology; owl:versionIRI <urn:b:1> .',
    });
    const plan = planModuleIri(view.project, view.named('b').id, 'urn:c').value;
    expect(plan.effects).toEqual(['a keeps its import as it is.']);
    expect(await faultsIn(plan.project)).toEqual([]);
  });

  test('whose IRI changes is still imported', async () => {
    expect(await faultsIn(setModuleIri(project, named('b').id, 'urn:new'))).toEqual(await faultsIn(project));
  });

  test('that is removed says who imports it and what data uses it', () => {
    expect(planModuleRemoval(project, graph, named('b')).value.cautions).toEqual([
      expect.stringMatching(/^a imports it/),
      expect.stringMatching(/2 members and 2 values/),
    ]);
  });

  test('cannot be made with the IRI of another', () => {
    expect(addModule(project, 'c', 'http://example.org/b#').reason).toBe('b has that IRI.');
  });
});

test('extending a railway class gives a labelled subclass in a module that imports the railway model', async () => {
  const made = addModule(blankProject(), 'Depot', 'https://example.org/a').value;
  const extension = { parent: t('Wagon'), lender: 'railway', name: 'cold wagon', into: made.module.id };
  const extended = extendClass(made.project, extension).value.project;
  const { content } = await exportProject(extended, 'ttl');
  expect(content).toMatch(/:ColdWagon a owl:Class ;\s+rdfs:label "cold wagon"@en ;\s+rdfs:subClassOf t:Wagon/);
  expect(await checkProject(extended)).toEqual([]);
});

describe('moving a term', () => {
  const moved = planMove(project, graph, { iri: `${B}mass`, from: named('b'), to: named('a'), withAxioms: true }).value;

  test('gives it to the other module, with its flags and its domain', async () => {
    const after = await viewOf(moved.project);
    expect(deriveAxioms(after.named('a').model).axioms.map(({ axiom }) => axiom.kind)).toEqual(
      expect.arrayContaining(['FunctionalDataProperty', 'DataPropertyDomain']),
    );
    expect(outlineOf(after.named('b')).declares.has(`${A}mass`)).toBe(false);
  });

  test('leaves a class’s members behind, and takes an individual’s class along', async () => {
    const view = await allDrawn({
      'a.ttl': '<https://example.org/a> a owl:Ontology . a:Shed a owl:Class . a:main a owl:NamedIndividual, a:Shed .',
      'b.ttl': '<https://example.org/b> a owl:Ontology .',
    });
    const effectsOf = (name) =>
      planMove(view.project, view.graph, {
        iri: A + name,
        from: view.named('a'),
        to: view.named('b'),
        withAxioms: true,
      }).value.effects;
    expect(effectsOf('Shed')).not.toContain('b now imports a.');
    expect(effectsOf('main')).toContainEqual(expect.stringContaining('and 1 axiom'));
  });

  test('takes its data along', () => {
    expect(moved.project.data.objects(`${B}one`, `${A}mass`)).toHaveLength(1);
  });

  test('leaves what the modules say together as it was, and each with the imports that it needs', () => {
    const keysOf = (whole, rename = (iri) => iri) =>
      new Set(
        ownModules(whole)
          .flatMap(({ model }) => deriveAxioms(model).axioms)
          .map(({ axiom }) => fullKey(mapIris(axiom, rename))),
      );
    const terms = fc.constantFrom(...Object.values(NAMES).flat());
    return fc.assert(
      fc.asyncProperty(
        fc.array(logicalAxiom, { minLength: 1, maxLength: 6 }),
        terms,
        fc.boolean(),
        async (axioms, iri, withAxioms) => {
          const ontology = { iri: NS.slice(0, -1), imports: [], annotations: [], axioms: [...declarations, ...axioms] };
          const drawing = await opened({ 'from.ofn': writeFunctional(ontology, {}) }, { draw: true });
          const { content } = await exportProject(drawing.project, 'graphol');
          const made = addModule(
            (await opened({ 'from.graphol': content })).project,
            'to',
            'https://example.org/b',
          ).value;
          const before = await viewOf(made.project);
          const plan = planMove(before.project, before.graph, {
            iri,
            from: before.named('from'),
            to: before.named('to'),
            withAxioms,
          }).value;
          const after = await viewOf(plan.project);
          expect(keysOf(plan.project)).toEqual(keysOf(before.project, (each) => (each === iri ? plan.iri : each)));
          expect(titleOf(after.graph.ownerOf(plan.iri))).toBe('to');
          expect(ownModules(plan.project).flatMap(({ model }) => deriveAxioms(model).findings)).toEqual([]);
          expect(checkImports(after.graph)).toEqual([]);
        },
      ),
      { seed: 12, numRuns: 60 },
    );
  });
});
