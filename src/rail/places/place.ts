import { capital, searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import { compareText, type Term } from '../../rdf/term';
import { namespace } from '../../rdf/vocabulary';
import { membersOf, nameOf, type Reader, textOf, wordsOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { isZone } from '../time/zone';
import { era, geo, rg, t } from '../vocabulary';

export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

export interface Place {
  readonly id: Term;
  readonly name: string;
  readonly code?: string | undefined;
  readonly subsidiaryCode?: string | undefined;
  readonly zone?: string | undefined;
  readonly coordinates?: Coordinates | undefined;
  /** The name, folded for searching. */
  readonly key: string;
}

const codeOf = (g: Reader, place: Term) => textOf(g, place, t('hasPrimaryCode')) ?? textOf(g, place, era('uopid'));

export function placeName(g: Reader, place: Term | undefined): string {
  if (place === undefined) return 'an unknown place';
  const name = textOf(g, place, t('locationName')) ?? textOf(g, place, era('opName')) ?? nameOf(g, place);
  return name ?? codeOf(g, place) ?? (place.startsWith('_:') ? 'Unnamed place' : capital(wordsOf(place)));
}

export function zoneOf(g: Reader, place: Term | undefined): string | undefined {
  const zone = place === undefined ? undefined : textOf(g, place, rg('timeZone'));
  return zone && isZone(zone) ? zone : undefined;
}

/** WKT puts the longitude first. */
export function parsePoint(wkt: string | undefined): Coordinates | undefined {
  const match = /POINT\s*\(\s*([+-]?[\d.]+)\s+([+-]?[\d.]+)/i.exec(wkt ?? '');
  return match ? { longitude: Number(match[1]), latitude: Number(match[2]) } : undefined;
}

export const pointText = ({ latitude, longitude }: Coordinates): string => `POINT(${longitude} ${latitude})`;

export function kilometresBetween(a: Coordinates, b: Coordinates): number {
  const radians = Math.PI / 180;
  const half = (degrees: number) => Math.sin((degrees * radians) / 2) ** 2;
  const h =
    half(b.latitude - a.latitude) +
    Math.cos(a.latitude * radians) * Math.cos(b.latitude * radians) * half(b.longitude - a.longitude);
  return 2 * 6371 * Math.asin(Math.sqrt(h));
}

const wgs = namespace('http://www.w3.org/2003/01/geo/wgs84_pos#');

/** From its geometry, or from where the versions of ERA's ontology put them. */
function coordinatesOf(g: Reader, place: Term): Coordinates | undefined {
  const holders = [place, ...g.objects(place, wgs('location')), ...g.objects(place, era('netReference'))];
  for (const node of holders.flatMap((holder) => [...g.objects(holder, geo('hasGeometry')), holder])) {
    const point = parsePoint(
      textOf(g, node, geo('asWKT')) ?? `POINT(${textOf(g, node, wgs('long'))} ${textOf(g, node, wgs('lat'))})`,
    );
    if (point && Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180) return point;
  }
  return undefined;
}

export function readPlace(g: Reader, id: Term): Place {
  const name = placeName(g, id);
  return {
    id,
    name,
    key: searchKey(name),
    code: codeOf(g, id),
    subsidiaryCode: textOf(g, id, t('hasSubsidiaryCode')),
    zone: zoneOf(g, id),
    coordinates: coordinatesOf(g, id),
  };
}

export const placeOf = cachedView(readPlace);

export const allPlaces = cachedList(
  (graph) => membersOf(graph, t('OperationalLocation'), era('OperationalPoint')),
  placeOf,
  (a, b) => compareText(a.key, b.key) || compareText(a.id, b.id),
);

/** By name or code: the very text first, then names that start with it, then those that hold each word. */
export function findPlaces(graph: Graph, text: string, limit = 50): Place[] {
  const wanted = searchKey(text.trim());
  const [code, words] = [text.trim().toUpperCase(), wanted.split(/\s+/)];
  const [exact, starting, holding]: [Place[], Place[], Place[]] = [[], [], []];
  for (const place of allPlaces(graph)) {
    if (place.key === wanted || place.code === code) exact.push(place);
    else if (starting.length >= limit) continue;
    else if (place.key.startsWith(wanted)) starting.push(place);
    else if (
      holding.length < limit &&
      (words.every((word) => place.key.includes(word)) || place.code?.startsWith(code))
    ) {
      holding.push(place);
    }
  }
  return [...exact, ...starting, ...holding].slice(0, limit);
}
