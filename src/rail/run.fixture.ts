import { Graph } from '../rdf/graph';
import { journeyChecker } from './check';
import { edit } from './graph/draft';
import { pastedRows, pasteRows } from './journey/paste';
import { addRun } from './journey/run-edits';
import { runView } from './journey/view';
import { editTimetable } from './journey/write-timetable';
import { addPlace } from './places/edits';
import { allPlaces } from './places/place';
import { markedClock } from './time/format';
import { parseStamp } from './time/stamp';

export const at = (stamp) => parseStamp(stamp.replace(/T(\d\d:\d\d)(?!:)/, 'T$1:00'));

const NIGHT_RUN = `Avik 22:00
Berge 22:50 23:10
Corve 23:40 pass
Dalen 00:20 pass
Eide 01:10 01:15
Foss 03:00`;

/** A project to edit in a test. */
export function workbench(graph = Graph.empty) {
  let edits = 0;
  const bench = {
    graph,
    attempt: (work) =>
      edit(
        bench.graph,
        { base: 'https://example.org/test/', seed: `${graph.size} ${edits++}`, now: at('2026-01-01T12:00Z') },
        work,
      ),
    do(work) {
      let value: unknown;
      const result = bench.attempt((draft) => {
        value = work(draft);
      });
      if (!result.ok) throw new Error(result.reason);
      bench.graph = bench.graph.apply(result.value);
      return value;
    },
    place(name, zone = 'Europe/Berlin') {
      const known = allPlaces(bench.graph).find((place) => place.name === name);
      return { place: known?.id ?? bench.do((draft) => addPlace(draft, { name, zone })), zone: known?.zone ?? zone };
    },
    run(text = NIGHT_RUN, date = '2026-05-04', number = '700') {
      const points = pasteRows([], pastedRows(text), {
        row: 0,
        column: 'place',
        date,
        placeNamed: (name) => bench.place(name),
      });
      const run = bench.do((draft) => addRun(draft, { date, numbers: [number] }));
      bench.edit(run, () => points);
      return run;
    },
    edit: (run, change) => bench.do((draft) => editTimetable(draft, run, change)),
    view: (run) => runView(bench.graph, run),
    lines(run) {
      const { rows, date } = bench.view(run);
      return rows.map(({ name, zone, pass, arrival, departure }) => {
        const times = pass ? [arrival.Planned ?? departure.Planned] : [arrival.Planned, departure.Planned];
        return [
          name,
          ...times.filter(Boolean).map((time) => markedClock(time, zone, date)),
          ...(pass ? ['pass'] : []),
        ].join(' ');
      });
    },
    findings: () => journeyChecker()(bench.graph),
  };
  return bench;
}
