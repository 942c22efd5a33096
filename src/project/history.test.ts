import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triples } from '../rdf/graph.fixture';
import { writeProjectFile } from './file/write';
import { record, redo, startHistory, undo } from './history';
import { applyPatch, patchBetween } from './patch';
import { blankProject } from './project';
import { applyDiff, openSnapshot, smallDiff, takeSnapshot } from './transfer';

const edits = fc.array(fc.record({ name: fc.string(), remove: triples, add: triples }), { minLength: 1, maxLength: 8 });
const versionsAfter = (all) =>
  all.reduce(
    (versions, { name, ...change }) =>
      versions.concat({ ...versions.at(-1), name, data: versions.at(-1).data.apply(change) }),
    [blankProject()],
  );
const stored = (value) => JSON.parse(JSON.stringify(value));

test('undo goes back through every version, and redo forward again', () =>
  fc.assert(
    fc.property(edits, (all) => {
      const versions = versionsAfter(all);
      const texts = versions.map(writeProjectFile);
      let history = versions
        .slice(1)
        .reduce((so, project) => record(so, { label: 'Edit', project }), startHistory(versions[0]));
      const seen = [];
      for (const step of [...all.map(() => undo), ...all.map(() => redo)]) {
        history = step(history);
        seen.push(writeProjectFile(history.project));
      }
      expect(seen).toEqual([...texts.slice(0, -1).reverse(), ...texts.slice(1)]);
    }),
    { seed: 1 },
  ));

test('edits of one gesture undo as one', () => {
  const start = blankProject();
  const dragged = ['a', 'b'].reduce(
    (so, name) => record(so, { label: 'Drag', gesture: 'g', project: { ...start, name } }),
    startHistory(start),
  );
  expect(undo(dragged).project).toBe(start);
});

test('a replica that is fed diffs, or a snapshot, equals the project', () =>
  fc.assert(
    fc.asyncProperty(edits, async (all) => {
      const versions = versionsAfter(all);
      const replica = versions
        .slice(1)
        .reduce((so, next, index) => applyDiff(so, stored(smallDiff(versions[index], next))), blankProject());
      expect(writeProjectFile(replica)).toBe(writeProjectFile(versions.at(-1)));
      expect(writeProjectFile(await openSnapshot(await takeSnapshot(versions.at(-1))))).toBe(
        writeProjectFile(versions.at(-1)),
      );
    }),
    { seed: 2 },
  ));

test('a patch turns any JSON into any other', () =>
  fc.assert(
    fc.property(fc.jsonValue().map(stored), fc.jsonValue().map(stored), (before, after) => {
      const patch = patchBetween(before, after);
      expect(patch ? applyPatch(before, stored(patch)) : before).toEqual(after);
    }),
    { seed: 3, numRuns: 500 },
  ));
