import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { Refusal } from '../../graph/draft';
import { zoneOf } from '../../places/place';
import { parseStamp, type Time } from '../../time/stamp';
import { inZone, resolveWall } from '../../time/zone';
import type { Intake } from '../intake';
import { settled } from '../local-time';
import { Question } from '../source';
import { child, text } from './elements';

/** The zone of each European country's railways. */
const CITIES = `AL Tirane,AT Vienna,BA Sarajevo,BE Brussels,BG Sofia,BY Minsk,CH Zurich,CZ Prague,DE Berlin,DK Copenhagen,EE Tallinn,
  EL Athens,ES Madrid,FI Helsinki,FR Paris,GB London,GR Athens,HR Zagreb,HU Budapest,IE Dublin,IT Rome,LI Vaduz,LT Vilnius,LU Luxembourg,
  LV Riga,MD Chisinau,ME Podgorica,MK Skopje,NL Amsterdam,NO Oslo,PL Warsaw,PT Lisbon,RO Bucharest,RS Belgrade,SE Stockholm,
  SI Ljubljana,SK Bratislava,TR Istanbul,UA Kiev,UK London`;
const ZONES = new Map(CITIES.split(/,\s*/).map((entry) => [entry.slice(0, 2), `Europe/${entry.slice(3)}`]));

/** Its code is the country and five digits, as in `CZ00701`. */
export function placeAt(intake: Intake, element: XmlElement | undefined): Term {
  const location = child(element, 'Location') ?? element;
  const [country, number] = [text(location, 'CountryCodeISO')?.toUpperCase(), text(location, 'LocationPrimaryCode')];
  if (!country || !number)
    throw new Refusal(`The location at line ${element?.line ?? '?'} lacks its country or its primary code.`);
  const code = country + number.padStart(5, '0');
  return intake.place({
    name: text(location, 'PrimaryLocationName') ?? code,
    code,
    zone: ZONES.get(country) ?? intake.options.zone,
  });
}

/** A date and time of a message, at a place. Without an offset it is that place's local time. */
export function momentAt(intake: Intake, written: string, place: Term | undefined): Time {
  const zone = zoneOf(intake.draft, place) ?? intake.options.zone;
  const [exact, wall] = [parseStamp(written), parseStamp(`${written}Z`)];
  if (exact) return { ...inZone(exact.ms, zone, exact.offset), isStamp: true };
  if (!wall) throw new Refusal(`“${written}” is not a date and time.`);
  if (!zone)
    throw new Question('zone', `The time ${written} has no offset, and its place no time zone. Which zone is it in?`);
  return settled(resolveWall(wall.ms, zone), intake.options, written);
}
