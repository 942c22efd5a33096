import { type Iri, lexicalOf, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Reader } from '../graph/reader';
import { era, rg } from '../vocabulary';
import * as lists from './code-lists';

/** A technical value: a whole number with a unit, or values from a code list. */
interface Characteristic {
  readonly label: string;
  readonly predicate: Iri;
  readonly unit?: string;
  readonly list?: lists.CodeList;
}

const amount = (label: string, predicate: Iri, unit: string): Characteristic => ({ label, predicate, unit });
const listed = (label: string, name: string, list: lists.CodeList): Characteristic => ({
  label,
  predicate: era(name),
  list,
});

export const CHARACTERISTICS = {
  gauge: listed('Track gauge', 'wheelSetGauge', lists.GAUGES),
  power: listed('Power supply', 'energySupplySystem', lists.POWER),
  protection: listed('National train protection', 'protectionLegacySystem', lists.PROTECTIONS),
  etcs: listed('ETCS', 'etcsEquipmentOnBoardLevel', lists.ETCS_LEVELS),
  designSpeed: amount('Design speed', era('maximumDesignSpeed'), 'km/h'),
  speed: amount('Authorised speed', rg('authorisedSpeed'), 'km/h'),
  radius: amount('Tightest curve', era('minimumHorizontalRadius'), 'm'),
  coupled: amount('Most coupled', era('maximumLocomotivesCoupled'), 'units'),
  profile: listed('Loading gauge', 'gaugingProfile', lists.PROFILES),
  voice: listed('GSM-R voice', 'voiceRadioCompatible', lists.VOICE_RADIOS),
  data: listed('GSM-R data', 'dataRadioCompatible', lists.DATA_RADIOS),
  radio: listed('National radio', 'legacyRadioSystem', lists.LEGACY_RADIOS),
  noise: listed('Noise', 'operationalRestriction', lists.NOISE),
  climate: listed('Climate', 'temperatureRange', lists.CLIMATES),
};
export type ValueKey = keyof typeof CHARACTERISTICS;
export const VALUE_KEYS = Object.keys(CHARACTERISTICS) as ValueKey[];
export type Values = Readonly<Record<ValueKey, readonly Term[]>>;

export const valuesBy = (read: (key: ValueKey) => readonly Term[]): Values =>
  Object.fromEntries(VALUE_KEYS.map((key) => [key, read(key)])) as Values;

export const readValues = (g: Reader, node: Term): Values =>
  valuesBy((key) => {
    const { predicate, list } = CHARACTERISTICS[key];
    const terms = g.objects(node, predicate);
    if (list) return [...new Set(terms.map((term) => lists.canonical(list, term)))];
    if (key !== 'speed' || terms.length > 0) return terms;
    return g
      .objects(node, era('vehicleTypeMaximumSpeedAndCantDeficiency'))
      .flatMap((pair) => g.objects(pair, era('vehicleTypeMaximumSpeed')));
  });

/** The greatest of these literals that is a positive number. */
export function amountOf(terms: readonly Term[]): number | undefined {
  const amounts = terms.map((term) => Number(lexicalOf(term))).filter((n) => n > 0 && n < Infinity);
  return amounts.length > 0 ? Math.max(...amounts) : undefined;
}

export const wholeLiteral = (n: number | undefined): Term[] =>
  n === undefined ? [] : [literal(String(Math.round(n)), xsd('integer'))];

export const decimalLiteral = (n: number | undefined): Term[] =>
  n === undefined ? [] : [literal(String(Number(n.toFixed(3))), xsd('decimal'))];

/** `160 km/h`, or `1435 mm, 1668 mm`. */
export function valueText(g: Reader, key: ValueKey, terms: readonly Term[], separator?: string): string {
  const { list, unit } = CHARACTERISTICS[key];
  if (list) return lists.conceptsText(g, list, terms, separator);
  return amountOf(terms) === undefined ? '' : `${amountOf(terms)} ${unit}`;
}
