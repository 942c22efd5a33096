import { searchKey } from '../../base/wording';
import type { Term } from '../../rdf/term';
import type { PlaceFacts } from '../places/edits';
import type { Coordinates } from '../places/place';

type Known = PlaceFacts & { readonly id: Term };

/** Sources round a station's position differently. */
const SAME_SPOT_KM = 0.2;
/** Two feeds can use one code, such as 1, for places that have nothing to do with each other. */
const SAME_CODE_KM = 25;

function areApart(a: Coordinates | undefined, b: Coordinates | undefined, km: number): boolean {
  if (!a || !b) return false;
  const east = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(a.latitude - b.latitude, east) * 111.2 > km;
}

const differ = (a: string | undefined, b: string | undefined) => !!a && !!b && a.toUpperCase() !== b.toUpperCase();
const fingerprint = ({ name, code, subsidiaryCode, coordinates }: PlaceFacts) =>
  JSON.stringify([name, code || '', subsidiaryCode || '', coordinates?.latitude, coordinates?.longitude]);

/** Places match by code, and by name only where neither codes nor coordinates differ and one place fits. */
export class PlaceMatcher {
  private readonly byKey = new Map<string, Known[]>();
  private readonly exact = new Map<string, Known>();

  constructor(places: Iterable<Known>) {
    for (const place of places) this.add(place);
  }

  /** A place that is added `onlyAsItself` matches nothing but the very same facts. */
  add(place: Known, onlyAsItself = false): void {
    if (!this.exact.has(fingerprint(place))) this.exact.set(fingerprint(place), place);
    if (onlyAsItself) return;
    for (const key of [`name ${searchKey(place.name)}`, ...(place.code ? [`code ${place.code.toUpperCase()}`] : [])]) {
      if (!this.byKey.get(key)?.push(place)) this.byKey.set(key, [place]);
    }
  }

  /** The places that these facts could mean; more than one is no match. */
  candidates(facts: PlaceFacts): Term[] {
    const same = this.exact.get(fingerprint(facts));
    if (same) return [same.id];
    const fitting = (key: string, km: number) =>
      (this.byKey.get(key) ?? []).filter(
        (known) =>
          !differ(known.code, facts.code) &&
          !differ(known.subsidiaryCode, facts.subsidiaryCode) &&
          !areApart(known.coordinates, facts.coordinates, km),
      );
    const coded = facts.code ? fitting(`code ${facts.code.toUpperCase()}`, SAME_CODE_KM) : [];
    if (coded[0]) return [(coded.find(({ name }) => name === facts.name) ?? coded[0]).id];
    return [...new Set(fitting(`name ${searchKey(facts.name)}`, SAME_SPOT_KM).map(({ id }) => id))];
  }
}
