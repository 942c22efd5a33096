import { literal, type Triple } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { workbench } from '../run.fixture';
import { era, geo, t } from '../vocabulary';
import { addLine, setTrackCount, updateTracks } from './edits';

export const gridPlace = (index: number) => `https://example.org/grid/place-${index}`;

/** A square grid of places with coordinates, joined by lines of 5 to 15 km and 60 to 200 km/h. Always the same. */
export function gridNet(places: number): Triple[] {
  let seed = 7;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const side = Math.ceil(Math.sqrt(places));
  const triples: Triple[] = [];
  for (let i = 0; i < places; i++) {
    const [place, x, y] = [gridPlace(i), i % side, Math.floor(i / side)];
    const point = `POINT(${(5 + (x + random() / 2) * 0.06).toFixed(4)} ${(47 + (y + random() / 2) * 0.04).toFixed(4)})`;
    triples.push(
      [place, rdf('type'), era('OperationalPoint')],
      [place, rdf('type'), t('OperationalLocation')],
      [place, t('locationName'), literal(`Place ${i}`)],
      [place, geo('hasGeometry'), `${place}-point`],
      [`${place}-point`, geo('asWKT'), literal(point, geo('wktLiteral'))],
    );
    for (const other of [x > 0 ? i - 1 : -1, i - side].filter((index) => index >= 0)) {
      const [line, track] = [`${place}-line-${other}`, `${place}-track-${other}`];
      triples.push(
        [line, rdf('type'), era('SectionOfLine')],
        [line, era('opStart'), gridPlace(other)],
        [line, era('opEnd'), place],
        [line, era('lengthOfSectionOfLine'), literal((5 + random() * 10).toFixed(1), xsd('double'))],
        [line, era('hasPart'), track],
        [track, rdf('type'), era('RunningTrack')],
        [track, era('maximumPermittedSpeed'), literal(String(60 + 20 * Math.floor(random() * 8)), xsd('integer'))],
      );
    }
  }
  return triples;
}

/** A project with a net, from rows of `from to km speed tracks`. */
export function netBench(text) {
  const bench = workbench();
  const id = (name) => bench.place(name).place;
  const lines = text.split(/\s*[;\n]\s*/).map((row) => {
    const [from, to, ...figures] = row.split(' ');
    const [ends, [km, speed, tracks]] = [[id(from), id(to)], figures.map((figure) => Number(figure) || undefined)];
    return bench.do((draft) => {
      const line = addLine(draft, ends[0], ends[1], km);
      setTrackCount(draft, line, tracks);
      updateTracks(draft, line, { speed });
      return line;
    });
  });
  const said = () => bench.findings().map(({ rule, message }) => `${rule}: ${message}`);
  return { bench, id, lines, said };
}
