import { type Iri, literal, type Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import type { PlaceRef } from '../journey/point-edits';
import { isRun, readRun, runLabel } from '../journey/run';
import { ancestry, describe } from '../rules/describe';
import { isZone } from '../time/zone';
import { geo, org, rg, t } from '../vocabulary';
import { assetsAt } from './company';
import { type Coordinates, placeName, pointText, zoneOf } from './place';

export interface PlaceFacts {
  readonly name: string;
  readonly code?: string | undefined;
  readonly subsidiaryCode?: string | undefined;
  readonly zone?: string | undefined;
  readonly coordinates?: Coordinates | undefined;
}

/** Changes the facts that are given, and only those. A place that may have times gets its zone by `setZone`. */
export function updatePlace(draft: Draft, place: Term, facts: Partial<PlaceFacts>): void {
  if (facts.zone && !isZone(facts.zone))
    throw new Refusal(`“${facts.zone}” is not a time zone. Type one like Europe/Berlin.`);
  if (facts.name?.trim() === '') throw new Refusal('A place needs a name.');
  const terms = {
    name: t('locationName'),
    code: t('hasPrimaryCode'),
    subsidiaryCode: t('hasSubsidiaryCode'),
    zone: rg('timeZone'),
  };
  for (const key of ['name', 'code', 'subsidiaryCode', 'zone'] as const)
    if (key in facts) draft.setText(place, terms[key], facts[key]);
  if (!('coordinates' in facts)) return;
  const [old] = draft.objects(place, geo('hasGeometry'));
  if (facts.coordinates) {
    const geometry = old ?? draft.create('point', geo('Geometry'));
    draft.set(geometry, geo('asWKT'), literal(pointText(facts.coordinates), geo('wktLiteral')));
    draft.add(place, geo('hasGeometry'), geometry);
  } else if (old) draft.delete(old);
}

export function addPlace(draft: Draft, facts: PlaceFacts): Term {
  const place = draft.create('place', t('OperationalLocation'));
  updatePlace(draft, place, facts);
  return place;
}

/** `51.83, 4.58` or `51,83 4,58`: the latitude first, as maps give it. */
export function parseCoordinates(text: string): Coordinates | undefined {
  const parts = text.trim().split(text.includes('.') || !/\d,\d.*\s/.test(text) ? /[\s,;]+/ : /[,;]?\s+/);
  const [latitude = Number.NaN, longitude = Number.NaN] = parts.map((part) =>
    Number(part.replace(',', '.') || Number.NaN),
  );
  return parts.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? { latitude, longitude }
    : undefined;
}

export function addCompany(draft: Draft, name: string, code?: string): Term {
  const company = draft.create('company', t('OperationsStakeholder'));
  draft.setText(company, t('name'), name);
  draft.setText(company, org('identifier'), code);
  return company;
}

export function addAsset(draft: Draft, place: Term, kind: 'Track' | 'Facility', name: string): void {
  const asset = draft.create(kind.toLowerCase(), t(kind));
  draft.setText(asset, kind === 'Track' ? t('hasDesignation') : t('name'), name);
  draft.set(asset, t('atOperationalLocation'), place);
}

export function toggleValue(draft: Draft, node: Term, predicate: Iri, value: Term, on: boolean): void {
  if (on) draft.add(node, predicate, value);
  else draft.remove(node, predicate, value);
}

/** Deletes a place, company, vehicle or state with its own `parts`, or says where it is used. */
export function deleteUnused(draft: Draft, node: Term, name: string, parts: readonly Term[] = []): void {
  const users = draft
    .references(node)
    .map(([user]) => user)
    .filter((user) => !parts.includes(user));
  const uses = new Set<string>();
  for (const user of users) {
    const run = [...ancestry(draft, user)].find((each) => isRun(draft, each));
    uses.add(run === undefined ? describe(draft, user) : `run ${runLabel(readRun(draft, run))}`);
    if (uses.size > 3) break;
  }
  if (uses.size > 0) {
    throw new Refusal(
      `${name} is used in ${[...uses].slice(0, 3).join(', ')}${uses.size > 3 ? ' and more' : ''}, so it stays.`,
    );
  }
  for (const each of [...draft.objects(node, geo('hasGeometry')), ...parts, node]) draft.delete(each);
}

/** A place that exists, or the name of one to make. */
export interface PlaceChoice {
  readonly id?: Term | undefined;
  readonly name: string;
}

/** The chosen place. A new one is made in `zone`. */
export function ensurePlace(draft: Draft, { id, name }: PlaceChoice, zone: string): PlaceRef {
  const place = id ?? addPlace(draft, { name, zone });
  return { place, zone: zoneOf(draft, place) };
}

export function deleteAsset(draft: Draft, asset: Term, name: string): void {
  draft.link(asset, t('atOperationalLocation'), []);
  deleteUnused(draft, asset, name);
}

/** Deletes a place with its tracks and facilities, or says where it is used. */
export function deleteUnusedPlace(draft: Draft, place: Term): void {
  const assets = [...assetsAt(draft, place, 'Track'), ...assetsAt(draft, place, 'Facility')];
  deleteUnused(draft, place, placeName(draft, place), assets);
}
