import { compareText, type Iri, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { amountOf } from '../fleet/characteristics';
import { type CodeList, canonical, coded, DIRECTIONS, GAUGES, isVague, POWER, PROFILES } from '../fleet/code-lists';
import { membersOf, one, type Reader, textOf, typesOf, union } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { companyAt } from '../places/company';
import { era, rg } from '../vocabulary';
import { readSite, type Site } from './site';

export const BOTH_WAYS = coded(DIRECTIONS, '30');
/** Stands among a track's power supplies for having none. */
export const NOT_ELECTRIFIED = era('concepts/contact-line-systems/40');
export const LINE_POWER: CodeList = {
  concepts: [...POWER.concepts.slice(0, -1), { value: NOT_ELECTRIFIED, label: 'Not electrified' }],
  byEnding: new Map([...POWER.byEnding, ['40', { value: NOT_ELECTRIFIED, label: 'Not electrified' }]]),
};

export interface TrackFacts {
  /** In km/h. */
  readonly speed: number | undefined;
  /** Of its tightest curve, in metres. */
  readonly radius: number | undefined;
  readonly gauge: readonly Term[];
  readonly profile: readonly Term[];
  readonly power: readonly Term[];
}

export interface Track extends TrackFacts {
  readonly id: Term;
}

export interface Line {
  readonly id: Term;
  /** "Avik – Berge". */
  readonly name: string;
  readonly from: Site | undefined;
  readonly to: Site | undefined;
  /** In km; undefined unless it is positive. */
  readonly length: number | undefined;
  readonly tracks: readonly Track[];
  /** Of its fastest track; undefined unless every track has one. */
  readonly speed: number | undefined;
  readonly single: boolean;
  readonly owner: Term | undefined;
}

/** A track's own values, else those of a set of common characteristics that it belongs to. */
function inherited(g: Reader, track: Term, predicate: Iri): readonly Term[] {
  const own = g.objects(track, predicate);
  return own.length > 0 ? own : g.objects(track, era('belongsTo')).flatMap((set) => g.objects(set, predicate));
}

function readTrack(g: Reader, id: Term): Track {
  const known = (list: CodeList, terms: readonly Term[]) => [
    ...new Set(terms.filter((term) => !isVague(term)).map((term) => canonical(list, term))),
  ];
  const power = inherited(g, id, era('contactLineSystem')).flatMap((system) =>
    one(g, system, era('contactLineSystemType'))?.endsWith('/40')
      ? [NOT_ELECTRIFIED]
      : g.objects(system, era('energySupplySystem')),
  );
  return {
    id,
    speed: amountOf(inherited(g, id, era('maximumPermittedSpeed'))),
    radius: amountOf(inherited(g, id, era('minimumHorizontalRadius'))),
    gauge: known(GAUGES, inherited(g, id, era('wheelSetGauge'))),
    profile: known(PROFILES, inherited(g, id, era('gaugingProfile'))),
    power: known(LINE_POWER, power),
  };
}

/** By the links of ERA's ontology 3.1 and of its earlier versions. */
export const partsOf = (g: Reader, whole: Term): readonly Term[] =>
  [g.objects(whole, era('hasPart')), g.objects(whole, era('track')), g.subjects(era('isPartOf'), whole)].reduce(union);

const isTrack = (g: Reader, part: Term) =>
  !g.outgoing(part).has(rdf('type')) ||
  typesOf(g, part).some((type) => type === era('RunningTrack') || type === era('Track'));

/** As stated, in km. ERA's earlier versions give it in metres. */
export function statedLength(g: Reader, line: Term): number | undefined {
  const [km, metres] = [textOf(g, line, era('lengthOfSectionOfLine')), textOf(g, line, era('length'))];
  const length = km ? Number(km) : metres ? Number(metres) / 1000 : Number.NaN;
  return Number.isFinite(length) ? length : undefined;
}

export function readLine(g: Reader, id: Term): Line {
  const [from, to] = [era('opStart'), era('opEnd')]
    .map((end) => one(g, id, end))
    .map((place) => (place ? readSite(g, place) : undefined));
  const tracks = partsOf(g, id)
    .filter((part) => isTrack(g, part))
    .map((track) => readTrack(g, track));
  const [length, direction] = [statedLength(g, id) ?? 0, tracks[0] && one(g, tracks[0].id, era('trackDirection'))];
  const fastest = Math.max(0, ...tracks.map(({ speed }) => speed ?? Infinity));
  return {
    id,
    from,
    to,
    tracks,
    name: `${from?.name ?? 'No place'} – ${to?.name ?? 'no place'}`,
    length: length > 0 ? length : undefined,
    speed: fastest > 0 && fastest < Infinity ? fastest : undefined,
    single: tracks.length === 1 && !!direction && canonical(DIRECTIONS, direction) === BOTH_WAYS,
    owner: one(g, id, rg('owner')) ?? companyAt(g, id, era('infrastructureManager')),
  };
}

export const lineOf = cachedView(readLine);
export const allLines = cachedList(
  (graph) => membersOf(graph, era('SectionOfLine')),
  lineOf,
  (a, b) => compareText(a.name, b.name) || compareText(a.id, b.id),
);

export const linesAt = (g: Reader, place: Term): readonly Term[] =>
  union(g.subjects(era('opStart'), place), g.subjects(era('opEnd'), place));

/** How many tracks it says that it has. One track that does not say that it runs both ways may stand for several. */
export const trackCount = ({ tracks, single }: Line): number | undefined =>
  single || tracks.length > 1 ? tracks.length : undefined;

/** `12.5 km`. */
export const kmText = (km: number): string => `${Number(km.toFixed(km < 10 ? 2 : 1)).toLocaleString('en')} km`;
