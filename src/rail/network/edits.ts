import { literal, type Term } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { setClasses } from '../extension/set-classes';
import { decimalLiteral, wholeLiteral } from '../fleet/characteristics';
import { coded, DIRECTIONS } from '../fleet/code-lists';
import { type Draft, Refusal } from '../graph/draft';
import { deleteUnusedPlace } from '../places/edits';
import { kilometresBetween, readPlace } from '../places/place';
import { era, rg, t } from '../vocabulary';
import { BOTH_WAYS, linesAt, NOT_ELECTRIFIED, readLine, type TrackFacts } from './line';

export const MOST_TRACKS = 20;

export function joinNet(draft: Draft, place: Term, kind?: Term): void {
  draft.add(place, rdf('type'), era('OperationalPoint'));
  if (kind) draft.set(place, era('opType'), kind);
}

export function setSchematic(draft: Draft, place: Term, [x, y]: readonly [number, number]): void {
  draft.set(place, rg('schematicX'), decimalLiteral(x));
  draft.set(place, rg('schematicY'), decimalLiteral(y));
}

export function setEnds(draft: Draft, line: Term, from: Term | undefined, to: Term | undefined): void {
  if (from === to) throw new Refusal('A line joins two different places.');
  for (const end of [from, to]) if (end) joinNet(draft, end);
  draft.set(line, era('opStart'), from);
  draft.set(line, era('opEnd'), to);
}

export function setLength(draft: Draft, line: Term, km: number | undefined): void {
  if (km !== undefined && !(km > 0)) throw new Refusal('A length is more than zero.');
  draft.set(line, era('lengthOfSectionOfLine'), km === undefined ? undefined : literal(String(km), xsd('double')));
  draft.set(line, era('length'), undefined);
}

/** The straight distance, which no line can undercut, where both places have coordinates. */
export function straightLength(draft: Draft, from: Term, to: Term): number | undefined {
  const [a, b] = [readPlace(draft, from).coordinates, readPlace(draft, to).coordinates];
  return (a && b && Math.floor(kilometresBetween(a, b) * 10) / 10) || undefined;
}

export function addLine(draft: Draft, from: Term, to: Term, km?: number): Term {
  if (from === to) throw new Refusal('A line joins two different places.');
  if (km !== undefined && !(km > 0)) throw new Refusal('A length is more than zero.');
  const line = draft.create('line', era('SectionOfLine'));
  setEnds(draft, line, from, to);
  setLength(draft, line, km);
  return line;
}

function addTrack(draft: Draft, line: Term): Term {
  const track = draft.create('track', era('RunningTrack'));
  draft.add(line, era('hasPart'), track);
  return track;
}

function setPower(draft: Draft, track: Term, supplies: readonly Term[]): void {
  // Other tracks may share a contact line system, so it is replaced and never changed.
  const old = draft.objects(track, era('contactLineSystem'));
  const systems = supplies.map((supply) => {
    const system = draft.create('power', era('ContactLineSystem'));
    draft.set(system, era(supply === NOT_ELECTRIFIED ? 'contactLineSystemType' : 'energySupplySystem'), supply);
    return system;
  });
  draft.set(track, era('contactLineSystem'), systems);
  for (const system of old) draft.release(system);
}

function updateTrack(draft: Draft, track: Term, facts: Partial<TrackFacts>): void {
  if ('speed' in facts) draft.set(track, era('maximumPermittedSpeed'), wholeLiteral(facts.speed));
  if ('radius' in facts) draft.set(track, era('minimumHorizontalRadius'), wholeLiteral(facts.radius));
  if (facts.gauge) draft.set(track, era('wheelSetGauge'), facts.gauge);
  if (facts.profile) draft.set(track, era('gaugingProfile'), facts.profile);
  if (facts.power) setPower(draft, track, facts.power);
}

/** Changes the facts that are given, on all tracks or on one. A line with no track gets one to carry them. */
export function updateTracks(draft: Draft, line: Term, facts: Partial<TrackFacts>, only?: Term): void {
  const tracks = only ? [only] : readLine(draft, line).tracks.map(({ id }) => id);
  const saysSomething = Object.values(facts).some((value) => (Array.isArray(value) ? value.length > 0 : value));
  if (tracks.length === 0 && saysSomething) tracks.push(addTrack(draft, line));
  for (const track of tracks) updateTrack(draft, track, facts);
}

function deleteTrack(draft: Draft, track: Term): void {
  setPower(draft, track, []);
  draft.delete(track);
}

/** New tracks are like the first. Without a count, one track stays to carry the values, and says nothing of the number. */
export function setTrackCount(draft: Draft, line: Term, count: number | undefined): void {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MOST_TRACKS))
    throw new Refusal(`A line has from 1 to ${MOST_TRACKS} tracks.`);
  const { tracks } = readLine(draft, line);
  const kept = tracks.slice(0, count ?? 1).map(({ id }) => id);
  for (const { id } of tracks.slice(kept.length)) deleteTrack(draft, id);
  while (kept.length < (count ?? 0)) {
    const track = addTrack(draft, line);
    updateTrack(draft, track, tracks[0] ?? {});
    kept.push(track);
  }
  kept.forEach((track, i) => {
    if (tracks.length > 1 && kept.length > 1 && i < tracks.length) return;
    const direction = count === 1 ? BOTH_WAYS : coded(DIRECTIONS, i % 2 === 0 ? '10' : '20');
    draft.set(track, era('trackDirection'), count === undefined ? undefined : direction);
  });
}

export function deleteLine(draft: Draft, line: Term): void {
  for (const { id } of readLine(draft, line).tracks) deleteTrack(draft, id);
  draft.delete(line);
}

/** Deletes its lines. The place itself stays, for the runs that call there. */
export function leaveNet(draft: Draft, place: Term): void {
  for (const line of linesAt(draft, place)) deleteLine(draft, line);
  setClasses(draft, place, { railway: t('OperationalLocation'), rivals: [era('OperationalPoint')] });
  for (const predicate of [rg('schematicX'), rg('schematicY'), era('opType')]) draft.set(place, predicate, undefined);
}

export function deletePlace(draft: Draft, place: Term): void {
  for (const line of linesAt(draft, place)) deleteLine(draft, line);
  deleteUnusedPlace(draft, place);
}
