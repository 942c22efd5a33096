import type { Term } from '../../../rdf/term';
import { GAUGES, PROFILES } from '../../fleet/code-lists';
import { Refusal } from '../../graph/draft';
import { addLine, MOST_TRACKS, setTrackCount, updateTracks } from '../../network/edits';
import { allLines, LINE_POWER, trackCount } from '../../network/line';
import { companyName } from '../../places/company';
import { readPlace } from '../../places/place';
import { rg } from '../../vocabulary';
import { decimalShownBy, readNumber } from './cells';
import { readConcepts, writeConcepts } from './coded-cells';
import type { Table } from './table';

const keyOf = (ends: readonly (Term | undefined)[], length: number | undefined) => `${ends.toSorted()} ${length}`;

export const lines: Table<'lines'> = {
  read(intake, rows, own) {
    const { draft, options } = intake;
    const decimal = options.decimal ?? decimalShownBy(rows.map(({ cells }) => cells.length));
    const known = new Map(
      allLines(draft.graph).map(({ id, from, to, length }) => [keyOf([from?.id, to?.id], length), id]),
    );
    for (const row of rows) {
      intake.attempt(row.where, () => {
        const { cells } = row;
        const length = readNumber(cells.length, 'length', 20_000, decimal);
        const count = readNumber(cells.tracks, 'number of tracks', MOST_TRACKS, decimal);
        const facts = {
          speed: readNumber(cells.speed, 'speed', 700, decimal) || undefined,
          radius: readNumber(cells.radius, 'radius', 99_999, decimal) || undefined,
          gauge: readConcepts(cells.gauge, GAUGES, 'track gauge'),
          profile: readConcepts(cells.profile, PROFILES, 'loading gauge'),
          power: readConcepts(
            cells.power.replace(/^(none|no|diesel|-)$/i, 'Not electrified'),
            LINE_POWER,
            'power supply',
          ),
        };
        if (!cells.from || !cells.to) throw new Refusal('A line needs both its ends.');
        if (count !== undefined && !(Number.isInteger(count) && count > 0))
          throw new Refusal(`“${cells.tracks}” is not a number of tracks.`);
        own.check(row);
        const from = intake.place({ name: cells.from, code: cells.fromCode, zone: options.zone });
        const to = intake.place({ name: cells.to, code: cells.toCode, zone: options.zone });
        const old = known.get(keyOf([from, to], length));
        if (old) return own.take(old, row);
        const line = addLine(draft, from, to, length);
        known.set(keyOf([from, to], length), line);
        setTrackCount(draft, line, count);
        updateTracks(draft, line, facts);
        if (cells.owner) draft.set(line, rg('owner'), intake.company(cells.owner));
        own.take(line, row);
        intake.count('line');
      });
    }
  },
  write: (data) =>
    allLines(data).map((line) => {
      const [from, to] = [line.from, line.to].map((end) => end && readPlace(data, end.id));
      const [track] = line.tracks;
      const cells = {
        from: from?.name ?? '',
        to: to?.name ?? '',
        // A fourth decimal keeps 1.250 from being read as 1250.
        length: String(line.length ?? '').replace(/\.\d{3}$/, '$&0'),
        speed: String(line.speed ?? ''),
        tracks: String(trackCount(line) ?? ''),
        gauge: writeConcepts(GAUGES, track?.gauge),
        power: writeConcepts(LINE_POWER, track?.power),
        profile: writeConcepts(PROFILES, track?.profile),
        radius: String(track?.radius ?? ''),
        owner: companyName(data, line.owner),
        fromCode: from?.code ?? '',
        toCode: to?.code ?? '',
      };
      return { id: line.id, cells };
    }),
};
