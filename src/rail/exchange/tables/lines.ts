import { lexicalOf, literal, type Term } from '../../../rdf/term';
import { rdf, xsd } from '../../../rdf/vocabulary';
import { Refusal } from '../../graph/draft';
import { membersOf, one, textOf } from '../../graph/reader';
import { readPlace } from '../../places/place';
import { era } from '../../vocabulary';
import { decimalShownBy, readNumber } from './cells';
import type { Table } from './table';

const BOTH_WAYS = era('concepts/track-running-directions/rinf/30');
const keyOf = (ends: readonly (Term | undefined)[], length: number | undefined) => `${ends.toSorted()} ${length}`;

export const lines: Table<'lines'> = {
  read(intake, rows) {
    const { draft, options } = intake;
    const decimal = options.decimal ?? decimalShownBy(rows.map(({ cells }) => cells.length));
    const lengthOf = (line: Term) => Number(textOf(draft, line, era('lengthOfSectionOfLine'))) || undefined;
    const known = new Set(
      membersOf(draft, era('SectionOfLine')).map((line) =>
        keyOf([one(draft, line, era('opStart')), one(draft, line, era('opEnd'))], lengthOf(line)),
      ),
    );
    for (const { where, cells } of rows) {
      intake.attempt(where, () => {
        const length = readNumber(cells.length, 'length', 20_000, decimal);
        const speed = readNumber(cells.speed, 'speed', 700, decimal);
        const tracks = readNumber(cells.tracks, 'number of tracks', 20, decimal);
        if (!cells.from || !cells.to) throw new Refusal('A line needs both its ends.');
        const ends = [
          { name: cells.from, code: cells.fromCode },
          { name: cells.to, code: cells.toCode },
        ].map((end) => intake.place({ ...end, zone: options.zone }));
        if (known.size === known.add(keyOf(ends, length)).size) return;
        for (const end of ends) draft.add(end, rdf('type'), era('OperationalPoint'));
        const line = draft.create('line', era('SectionOfLine'));
        draft.set(line, era('opStart'), ends[0]);
        draft.set(line, era('opEnd'), ends[1]);
        draft.set(
          line,
          era('lengthOfSectionOfLine'),
          length === undefined ? undefined : literal(String(length), xsd('double')),
        );
        for (let made = 0; made < (tracks ?? (speed ? 1 : 0)); made++) {
          const track = draft.create('track', era('RunningTrack'));
          draft.add(line, era('hasPart'), track);
          draft.set(
            track,
            era('maximumPermittedSpeed'),
            speed ? literal(String(Math.round(speed)), xsd('integer')) : undefined,
          );
          draft.set(track, era('trackDirection'), tracks === 1 ? BOTH_WAYS : undefined);
        }
        intake.count('line');
      });
    }
  },
  write: (data) =>
    membersOf(data, era('SectionOfLine')).map((line) => {
      const [from, to] = [era('opStart'), era('opEnd')].map((end) => readPlace(data, one(data, line, end) ?? ''));
      const tracks = data.objects(line, era('hasPart'));
      const speeds = tracks
        .flatMap((track) => data.objects(track, era('maximumPermittedSpeed')))
        .map((speed) => Number(lexicalOf(speed)));
      const isStated = tracks.length > 1 || tracks.some((track) => data.has(track, era('trackDirection'), BOTH_WAYS));
      const length = Number(textOf(data, line, era('lengthOfSectionOfLine')));
      return {
        from: from?.name ?? '',
        to: to?.name ?? '',
        // A fourth decimal keeps 1.250 from being read as 1250.
        length: Number.isNaN(length) ? '' : String(length).replace(/\.\d{3}$/, '$&0'),
        speed: speeds.length > 0 ? String(Math.max(...speeds)) : '',
        tracks: isStated ? String(tracks.length) : '',
        fromCode: from?.code ?? '',
        toCode: to?.code ?? '',
      };
    }),
};
