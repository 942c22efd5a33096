import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ok } from '../base/result';
import { deriveAxioms } from '../graphol/axioms/derive';
import { align, distribute, resized, withLabelAt } from '../graphol/edit/arrange';
import { copy, partOf, paste } from '../graphol/edit/clipboard';
import { addDiagram, moveDiagram, removeDiagram, renameDiagram, withDiagram } from '../graphol/edit/diagram-list';
import {
  addEdge,
  addNode,
  changeEdge,
  raiseInput,
  removeItems,
  reversed,
  setColor,
  setKind,
} from '../graphol/edit/items';
import { applyPatch, shifted } from '../graphol/edit/patch';
import { addFigure } from '../graphol/edit/recipes';
import { rightAngle } from '../graphol/edit/right-angles';
import { straighten } from '../graphol/edit/routes';
import { renameAll, setAnnotations, setFlag } from '../graphol/edit/terms';
import { readGraphol } from '../graphol/file/read';
import { writeGraphol } from '../graphol/file/write';
import { FLAGS, isTermNode } from '../graphol/model';
import { isTermKind, NODE_KINDS } from '../graphol/notation/node-kinds';
import { rdfs } from '../rdf/vocabulary';
import { modelIn } from './files.fixture';
import { record, redo, startHistory, undo } from './history';
import { blankProject, withModule } from './project';

const NS = 'https://example.org/ontology#';
const KINDS = ['concept', 'concept', 'concept', 'role', ...Object.keys(NODE_KINDS)];
const MAKES = [
  'subclass',
  'superclass',
  'inverse',
  'domain',
  'range',
  'instance',
  'disjoint',
  'property',
  'attribute',
  'restriction',
];

function contentOf(kind, iri) {
  if (isTermKind(kind)) return { kind, iri };
  if (kind.endsWith('n-restriction') || kind === 'range-restriction') return { kind, quantifier: { kind: 'exists' } };
  return {
    kind,
    ...(kind === 'facet' && { facet: iri }),
    ...(['literal', 'facet'].includes(kind) && { value: '"1"' }),
  };
}

/** One of every edit there is, aimed by three numbers. It gives a model, a diagram, or a result of either. */
function editOf(model, [which, a, b, c]) {
  const among = (all, number = a) => all[number % all.length];
  const diagram = among(model.diagrams, c % 7 ? 0 : 1);
  if (!diagram) return addDiagram(model).model;
  const [node, other, edge, term] = [
    among(diagram.nodes),
    among(diagram.nodes, b),
    among(diagram.edges),
    among(diagram.nodes.filter(isTermNode)),
  ];
  const items = diagram.nodes.filter((_, index) => (b >> (index % 9)) & 1).map(({ id }) => id);
  const [iri, at] = [`${NS}T${c % 6}`, { x: a - 300, y: b - 300 }];
  const here = (make) =>
    withDiagram(model, diagram.id, () => {
      const made = make() ?? diagram;
      const result = 'ok' in made ? made : ok(made);
      return result.ok ? ok(result.value.diagram ?? result.value) : result;
    });
  const add = () => here(() => addNode(diagram, contentOf(among(KINDS, c), iri), at));
  const join = () => here(() => node && addEdge(diagram, node.id, other.id));
  const figure = () =>
    here(
      () =>
        term &&
        addFigure(diagram, term, {
          make: among(MAKES, b),
          iri,
          iris: [iri],
          range: `${NS}R`,
          filler: `${NS}F`,
          kind: 'role',
          quantifier: { kind: 'forall' },
        }),
    );
  return among(
    [
      add,
      add,
      add,
      join,
      join,
      join,
      figure,
      figure,
      figure,
      () => here(() => removeItems(diagram, [node?.id, edge?.id])),
      () => here(() => applyPatch(diagram, shifted(partOf(diagram, items), at))),
      () =>
        here(() =>
          node && NODE_KINDS[node.kind].resizable
            ? applyPatch(diagram, resized(diagram, node, { x: 1, y: -1 }, at))
            : diagram,
        ),
      () => here(() => term && applyPatch(diagram, { nodes: [withLabelAt(term, at)] })),
      () => here(() => align(diagram, items, 'x', (a % 3) - 1)),
      () => here(() => distribute(diagram, items, 'y')),
      () => here(() => rightAngle(diagram, items)),
      () => here(() => straighten(diagram, items)),
      () => here(() => setColor(diagram, items, '#123456')),
      () => here(() => node && setKind(diagram, node, among(KINDS, b))),
      () => here(() => edge && changeEdge(diagram, reversed(edge))),
      () => here(() => (node && NODE_KINDS[node.kind].ordered ? raiseInput(diagram, node, 1) : diagram)),
      () => here(() => paste(diagram, copy(model, diagram, items), at)),
      () => setFlag(model, iri, among(FLAGS), b % 3 > 0),
      () => setAnnotations(model, iri, [{ property: rdfs('label'), value: `"<${a}>"@en` }]),
      () => renameAll(model, (each) => (each === iri ? `${NS}T${a % 6}` : each)),
      () => renameAll(model, (each) => each.replace(NS, 'urn:moved#')),
      () => addDiagram(model, a % 2 ? diagram : undefined).model,
      () => renameDiagram(model, diagram.id, `D${a % 2}`),
      () => moveDiagram(model, diagram.id, a % 3),
      () => (a % 4 ? model : removeDiagram(model, diagram.id)),
    ],
    which,
  )();
}

function frozen(value) {
  if (typeof value === 'object' && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** What a file holds, with the ids and the operand order that reading settles. */
const drawing = (model) =>
  model.diagrams.map(({ name, nodes, edges }) => ({ name, nodes: nodes.map(({ inputs: _, ...node }) => node), edges }));
const numbers = fc.noBias(fc.nat(600));

test('any sequence of edits can be saved as GRAPHOL, undoes to the start, and redoes to the end', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(numbers, numbers, numbers, numbers), { minLength: 10, maxLength: 50, size: 'max' }),
      (steps) => {
        let history = startHistory(blankProject());
        for (const step of steps) {
          const made = editOf(frozen(modelIn(history.project)), step);
          if (made.ok !== false)
            history = record(history, {
              label: 'Edit',
              project: withModule(history.project, { ...history.project.modules[0], model: made.value ?? made }),
            });
        }
        const model = modelIn(history.project);
        const saved = readGraphol(writeGraphol(model).text);
        expect(JSON.parse(JSON.stringify(model))).toStrictEqual(model);
        expect(drawing(saved)).toEqual(drawing(model));
        expect(deriveAxioms(saved).axioms.map(({ axiom }) => axiom)).toEqual(
          deriveAxioms(model).axioms.map(({ axiom }) => axiom),
        );
        while (history.past.length > 0) history = undo(history);
        expect(modelIn(history.project)).toEqual(modelIn(blankProject()));
        while (history.future.length > 0) history = redo(history);
        expect(modelIn(history.project)).toBe(model);
      },
    ),
    { seed: 2, numRuns: 120 },
  ));
