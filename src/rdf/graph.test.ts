import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph } from './graph';
import { triples } from './graph.fixture';
import { isLiteral, tripleKey } from './term';

const PADDING = Array.from({ length: 1100 }, (_, index) => [`urn:n${index}`, 'urn:p', 'urn:hub']);
const change = fc.record({
  remove: triples,
  add: fc.tuple(triples, fc.boolean()).map(([some, many]) => (many ? [...some, ...PADDING] : some)),
});

test('after any small and large edits a graph holds what a set of triples would, both ways and in order', () =>
  fc.assert(
    fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
      let graph = Graph.empty;
      const expected = new Map();
      for (const { remove: others, add } of changes) {
        const remove = [...others, ...[...expected.values()].slice(0, 3)];
        graph = graph.apply({ remove, add });
        for (const triple of remove) expected.delete(tripleKey(triple));
        for (const triple of add) expected.set(tripleKey(triple), triple);
      }
      const backwards = [...graph.terms()].flatMap((node) =>
        [...graph.incoming(node)].flatMap(([p, subjects]) => subjects.map((s) => tripleKey([s, p, node]))),
      );
      expect(graph.triples().map(tripleKey).sort()).toEqual([...expected.keys()].sort());
      expect(backwards.sort()).toEqual(
        [...expected.values()]
          .filter((triple) => !isLiteral(triple[2]))
          .map(tripleKey)
          .sort(),
      );
      expect(graph.size).toBe(expected.size);
      expect(graph.subjects('urn:p', 'urn:hub')).toEqual(graph.subjects('urn:p', 'urn:hub').toSorted());
    }),
    { seed: 4, numRuns: 60 },
  ));
