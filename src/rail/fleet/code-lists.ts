import { capital, searchKey } from '../../base/wording';
import { type Iri, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, skos } from '../../rdf/vocabulary';
import { flagOf, nameOf, type Reader, textOf, wordsOf } from '../graph/reader';
import { era } from '../vocabulary';

export interface Concept {
  readonly value: Iri;
  readonly label: string;
}

/** The common values of one of ERA's SKOS lists. Data may hold others, which are kept. */
export interface CodeList {
  readonly concepts: readonly Concept[];
  /** By the last part of an IRI, since ERA has published the same list under several paths. */
  readonly byEnding: ReadonlyMap<string, Concept>;
}

const endingOf = (term: Term) => term.slice(term.lastIndexOf('/') + 1).toLowerCase();

/** Each entry is `ending=label`. Endings after a `|` mean the same, and are read but not written. */
export function codeList(space: Iri, entries: string): CodeList {
  const byEnding = new Map<string, Concept>();
  const concepts = entries.split(/\s*;\s*/).map((entry) => {
    const [endings = '', label = ''] = entry.trim().split('=');
    const concept = { value: space + endings.split('|')[0], label };
    for (const ending of endings.split('|')) byEnding.set(endingOf(ending), concept);
    return concept;
  });
  return { concepts, byEnding };
}

const eraList = (path: string, entries: string) => codeList(era(`concepts/${path}/`), entries);

export const GAUGES = eraList(
  'nominal-track-gauges/rinf',
  '30=1435 mm; 10=750 mm; 20=1000 mm; 40=1520 mm; 50=1524 mm; 60=1600 mm; 70=1668 mm',
);
export const POWER = eraList(
  'energy-supply-systems',
  `rinf/AC10|ac-25kv-50hz=AC 25 kV 50 Hz; rinf/AC20|ac-15kv-16-7hz|15kv-16-7hz=AC 15 kV 16.7 Hz;
  rinf/DC30|dc-3kv|3000v-dc|3kv-pl-cz-sk=DC 3 kV; rinf/DC40|dc-1-5kv=DC 1.5 kV;
  rinf/DC50|dc-1-5kv-specific-case-fr=DC, French specific case; rinf/DC90=DC 850 V;
  rinf/DC60|dc-750v|750v|dc-750v-third-rail=DC 750 V; rinf/DC70=DC 650 V; rinf/DC80=DC 600 V;
  eratv/autonomous|hybrid=Diesel or battery`,
);
export const SELF_POWERED = era('concepts/energy-supply-systems/eratv/autonomous');
export const PROFILES = eraList(
  'gaugings/rinf',
  `40=G1; 60=G2; 10=GA; 20=GB; 70=GB1; 80=GB2; 30=GC; 340=GI1; 350=GI2; 360=GI3; 90=BE1; 100=BE2; 110=BE3; 190=DE1;
  200=DE2; 50=DE3; 431=EBV1; 432=EBV2; 429=EBV3; 430=EBV4; 160=FIN1; 120=FR-3.3; 250=FS; 280=GEA16; 290=GEB16;
  300=GEC16; 270=GHE16; 310=IRL1; 400=NL1; 410=NL2; 130=PTb; 140=PTb+; 150=PTc; 170=SEa; 180=SEc; 220=UK1; 240=W6`,
);
export const PLACE_KINDS = eraList(
  'op-types',
  `10=Station; 80=Junction; 20=Small station; 30=Passenger terminal; 70=Passenger stop; 40=Freight terminal;
  100=Shunting yard; 50=Depot or workshop; 60=Technical services; 130=Private siding; 90=Border point;
  140=Domestic border point; 110=Technical change; 120=Switch; 150=Crossing`,
);
export const DIRECTIONS = eraList('track-running-directions', '10|N=Forwards; 20|O=Backwards; 30|B|both=Both ways');
export const STATUSES = eraList(
  'states/eratv',
  'valid|new|ammended|amended=Valid; suspended=Suspended; revoked|withdrawn=Revoked; toBeRenewed|to-be-renewed=To be renewed',
);
export const ETCS_LEVELS = eraList(
  'etcs-equipment-on-board-level/eratv',
  'None=None; Level_1=Level 1; Level_2=Level 2; Level_3=Level 3',
);
export const VOICE_RADIOS = eraList(
  'radio-system-compatibilities-voice/rinf',
  `10=Fitted, not defined; 20|rsc-eu-0=RSC-EU-0; 100=RSC-AT-01-V; 110=RSC-BE-01-V; 160=RSC-CH-01-V; 140=RSC-DE-01-V;
  50=RSC-ES-03-V; 80=RSC-FR-01-V; 150=RSC-LU-01-V; 170=RSC-PT-01-V; 120=RSC-RO-01-V; 70=RSC-SE-01-V`,
);
export const DATA_RADIOS = eraList(
  'radio-system-compatibilities-data/rinf',
  `10=Fitted, not defined; 20|rsc-eu-0=RSC-EU-0; 90=RSC-AT-01-D; 160=RSC-CH-01-D; 50=RSC-ES-03-D; 80=RSC-FR-01-D;
  100=RSC-PL-01-D; 70=RSC-SE-01-D`,
);
export const PROTECTIONS = eraList(
  'other-protection-control-warning/rinf',
  `01=ALSN; 02=ASFA; 04=ATB first generation; 05=ATB new generation; 07=ATC v2; 11=ATP-VR/RHK; 12=BACC; 15=Crocodile;
  21=Euro-Signum; 23=Euro-ZUB; 25=EVM; 28=Indusi I60; 31=KVB; 33=LS; 34=LZB; 37=MEMOR II+; 40=PZB 90; 42=RSDD/SCMT;
  43=SHP; 44=SSC; 47=TBL1+; 48=TPWS/AWS; 49=TVM 300; 50=TVM 430; 51=ZUB 123`,
);
export const LEGACY_RADIOS = eraList(
  'legacy-radio-systems/rinf',
  `01=UIC radio, chapters 1–4; 02=UIC radio, chapters 1–4 and 6; 06=PKP radio; 07=TRS (Czech); 08=LDZ radio;
  14=Analogue radio, Germany; 16=GSM-P; 17=Multikom; 21=CFR radio`,
);
export const NOISE = eraList(
  'restrictions/eratv',
  `2-7-1=Silent, retrofitted; 2-7-2=Silent, tested; 2-7-3=Very quiet, tested; 2-7-4=Exempt from noise limits;
  2-7-5=Specific case; 2-7-6=Historic composite brake blocks; 2-7-7=Not for quieter routes`,
);
export const CLIMATES = eraList(
  'temperature-ranges',
  '10=T1 (−25 to 40 °C); 20=T2 (−40 to 35 °C); 30=T3 (−25 to 45 °C); 40=TX (−40 to 50 °C)',
);

/** The list's own IRI for a value, so that two spellings of one value compare equal. */
export const canonical = (list: CodeList, term: Term): Term => list.byEnding.get(endingOf(term))?.value ?? term;

/** The concept with this ending. */
export const coded = (list: CodeList, ending: string): Iri => canonical(list, ending);

/** A value that says nothing, such as "unknown" or "other". */
export const isVague = (term: Term): boolean => /(\/unknown|\/others?|supply-systems\/(rinf\/)?90)$/.test(term);

const TERM_STATUS = 'http://www.w3.org/2003/06/sw-vocab-status/ns#term_status';

export function conceptLabel(g: Reader, list: CodeList, term: Term): string {
  const stated = g.objects(term, skos('prefLabel')).find((label) => (languageOf(label) ?? 'en') === 'en');
  const words = wordsOf(lexicalOf(term));
  const label =
    list.byEnding.get(endingOf(term))?.label ??
    (stated && lexicalOf(stated)) ??
    nameOf(g, term) ??
    (/^\d+$/.test(words) ? `Code ${words}` : capital(words));
  return flagOf(g, term, owl('deprecated')) || textOf(g, term, TERM_STATUS) === 'archaic'
    ? `${label} (retired)`
    : label;
}

export const conceptsText = (g: Reader, list: CodeList, terms: readonly Term[], separator = ', '): string =>
  terms.map((term) => conceptLabel(g, list, term)).join(separator);

const squeezed = (text: string) =>
  searchKey(text)
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/[^a-z\d.+]/g, '');

/** The one concept that typed text means: `1435`, `15 kV`, `3kV DC`. */
export function conceptNamed(list: CodeList, text: string): Iri | undefined {
  const exact = list.concepts.find(({ label }) => squeezed(label) === squeezed(text));
  const partsOf = (words: string) =>
    searchKey(words)
      .replace(/(\d),(\d)/g, '$1.$2')
      .match(/[\d.]+|[a-z]+/g) ?? [];
  const parts = partsOf(text);
  const near = list.concepts.filter(({ label }) => parts.every((part) => partsOf(label).some((own) => own === part)));
  return (exact ?? (near.length === 1 ? near[0] : list.byEnding.get(text.trim().toLowerCase())))?.value;
}
