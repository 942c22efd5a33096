import type { Term } from '../../rdf/term';
import { amountOf } from '../fleet/characteristics';
import { canonical, coded, PLACE_KINDS } from '../fleet/code-lists';
import { COUNTRIES } from '../fleet/countries';
import { one, type Reader } from '../graph/reader';
import { placeName } from '../places/place';
import { era, rg } from '../vocabulary';

export const STATION = coded(PLACE_KINDS, '10');
export const JUNCTION = coded(PLACE_KINDS, '80');
const JUNCTIONS = [JUNCTION, coded(PLACE_KINDS, '120'), coded(PLACE_KINDS, '150')];

/** What the net knows of a place. */
export interface Site {
  readonly id: Term;
  readonly name: string;
  readonly kind: Term | undefined;
  /** It takes neither passengers nor goods. */
  readonly junction: boolean;
  readonly country: Term | undefined;
  /** In km, for a route that goes through it. */
  readonly length: number | undefined;
}

export function readSite(g: Reader, id: Term): Site {
  const [stated, country] = [one(g, id, era('opType')), one(g, id, era('inCountry'))];
  const kind = stated && canonical(PLACE_KINDS, stated);
  return {
    id,
    kind,
    name: placeName(g, id),
    junction: !!kind && JUNCTIONS.includes(kind),
    country: country && canonical(COUNTRIES, country),
    length: amountOf(g.objects(id, rg('placeLength'))),
  };
}
