import { searchKey } from '../../../base/wording';
import { labelKey } from '../../extension/labels';
import { writtenDates } from './date-list';
import { looksLikeWeekdays } from './weekdays';

export interface Sheet {
  /** Left out for a file that has only one. */
  readonly name?: string;
  /** Row `i` is the one that a spreadsheet numbers `i + 1`. */
  readonly rows: readonly (readonly string[])[];
  /** For each cell, whether a workbook holds it as a number or a date, and not as typed text. */
  readonly stored?: readonly (readonly boolean[])[];
}

interface Column {
  readonly label: string;
  /** Headings in English, German, French and Italian, folded and without spaces; the likeliest first. */
  readonly headings: readonly string[];
}

const column = (label: string, headings: string): Column => ({ label, headings: headings.split(' ') });

const PLACE =
  'location place station stop stopname stationname locationname placename ort bahnhof betriebsstelle haltestelle halt gare lieu arret localite localita stazione luogo fermata';
const CODE = column(
  'Code',
  'code primarycode locationcode placecode stationcode uic uiccode plc uopid ds100 ril100 kurzel abkurzung codice codeuic',
);
const ZONE = column('Time zone', 'zone timezone tz zeitzone fuseau fuseauhoraire fusoorario fuso');

const SPEED =
  'speed maxspeed maximumspeed vmax geschwindigkeit hochstgeschwindigkeit vitesse vitessemaximale velocita velocitamassima';
const TYPE = column('Type', 'type vehicletype typ fahrzeugtyp bauart baureihe gattung serie tipo');
const OWNER = 'owner eigentumer proprietaire proprietario';
const GAUGE = column('Track gauge', 'gauge trackgauge spurweite ecartement scartamento');
const POWER = column(
  'Power supply',
  'power powersupply electrification voltage stromsystem elektrifizierung alimentation alimentazione',
);
const PROFILE = column('Loading gauge', 'loadinggauge profile lichtraumprofil profil gabarit sagoma');
const RADIUS = column('Tightest curve (m)', 'tightestcurve radius curveradius minimumradius bogenradius rayon raggio');

export const TABLES = {
  timetable: {
    title: 'Timetable',
    needs: [
      ['location', 'code'],
      ['arrival', 'departure'],
    ],
    columns: {
      train: column(
        'Train number',
        'train trainnumber trainno trainnr otn run number no nr zug zugnummer zugnr numerodetrain numerodutrain ndetrain notrain ntrain treno numerotreno numerodeltreno ntreno numero',
      ),
      date: column('Date', 'date departuredate day datum tag verkehrstag jour data giorno'),
      location: column('Place', PLACE),
      arrival: column(
        'Arrival',
        'arrival arrive arrives arr arrivaltime ankunft an ank ankunftszeit arrivee heuredarrivee heurearrivee arrivo oraarrivo oradiarrivo',
      ),
      departure: column(
        'Departure',
        'departure depart departs dep departuretime abfahrt ab abf abfahrtszeit abfahrtzeit heurededepart heuredepart partenza orapartenza oradipartenza',
      ),
      stop: column('Stops (yes or no)', 'stop stops halt arret fermata'),
      platform: column('Platform', 'platform track gleis bahnsteig voie quai binario'),
      code: CODE,
      zone: ZONE,
      name: column('Name of the run', 'runname trainname zugname nomdutrain nometreno'),
      undertaking: column(
        'Undertaking',
        'undertaking railwayundertaking ru operator evu betreiber entrepriseferroviaire ef operateur impresaferroviaria operatore',
      ),
      days: column(
        'Operating days',
        'days operatingdays daysofoperation runningdays daysrun runson weekdays daysofweek daysoftheweek servicedays verkehrstage vt betriebstage wochentage tage verkehrt jours joursdecirculation circulation regime giorni giornidicircolazione giornidiservizio periodicita',
      ),
      validFrom: column(
        'Valid from',
        'validfrom firstday startdate fromdate datefrom gultigab gultigvon gueltigab gueltigvon erstertag ersterverkehrstag valabledu valabledes valableapartirdu validedu datededebut premierjour validodal validadal validoda datainizio dal',
      ),
      validUntil: column(
        'Valid until',
        'validuntil validto validtill lastday enddate todate dateto until gultigbis gueltigbis letztertag letzterverkehrstag valableau valablejusquau valideau validejusquau jusquau datedefin dernierjour validoal validaal validofinoal finoal datafine al',
      ),
      except: column(
        'Except on',
        'except excepton exceptions noton excludeddates ausser ausseram nichtam nicht ausnahmen ausfalltage verkehrtnicht verkehrtnichtam sauf saufle saufles eccetto escluso esclusi tranne eccezioni',
      ),
      alsoOn: column(
        'Also on',
        'alsoon also additionaldays extradays addeddates auch aucham zusatzlich zusatzlicham zusatztage verkehrtauch aussi aussile egalement egalementle anche ancheil',
      ),
    },
  },
  lines: {
    title: 'Lines',
    needs: [['from'], ['to']],
    columns: {
      from: column('From', 'from start origin von de debut origine da inizio'),
      to: column('To', 'to end destination nach bis a vers fin fine destinazione'),
      length: column('Length (km)', 'length km distance lange entfernung longueur lunghezza distanza'),
      speed: column('Speed (km/h)', SPEED),
      tracks: column('Tracks', 'tracks gleise gleisanzahl voies binari'),
      gauge: GAUGE,
      power: POWER,
      profile: PROFILE,
      radius: RADIUS,
      owner: column('Owner', `${OWNER} infrastructuremanager im eiu`),
      fromCode: column('Code of the start', 'fromcode startcode'),
      toCode: column('Code of the end', 'tocode endcode'),
    },
  },
  vehicles: {
    title: 'Vehicles',
    needs: [['number']],
    columns: {
      number: column(
        'Vehicle number',
        'vehiclenumber evn wagonnumber vehicle wagon fahrzeugnummer wagennummer fahrzeug wagen numerodevehicule numerodewagon vehicule numeroveicolo numerocarro veicolo carro number nummer numero',
      ),
      name: column('Name', 'name nom nome'),
      kind: column('Kind', 'kind art fahrzeugart genre categorie categoria'),
      type: TYPE,
      keeper: column('Keeper', 'keeper halter detenteur detentore'),
      owner: column('Owner', OWNER),
      maintainer: column('Maintainer', 'maintainer ecm instandhalter mainteneur manutentore'),
      sizeAndType: column('Size and type', 'sizeandtype sizetype isocode'),
      unNumber: column('UN number', 'unnumber un unnummer numeroonu'),
      ridClass: column('Dangerous goods class', 'dangerousgoodsclass ridclass gefahrgutklasse'),
      hazard: column('Hazard number', 'hazardnumber hazard kemler gefahrnummer'),
    },
  },
  places: {
    title: 'Places',
    needs: [['name']],
    columns: {
      name: column('Name', `name nom nome bezeichnung ${PLACE}`),
      code: CODE,
      subsidiaryCode: column('Subsidiary code', 'subsidiarycode'),
      zone: ZONE,
      latitude: column('Latitude', 'latitude lat stoplat breite breitengrad latitudine'),
      longitude: column('Longitude', 'longitude lon lng long stoplon lange langengrad longitudine'),
    },
  },
  types: {
    title: 'Vehicle types',
    needs: [['speed', 'gauge', 'power']],
    columns: {
      type: TYPE,
      speed: column('Design speed (km/h)', `designspeed ${SPEED}`),
      gauge: GAUGE,
      power: POWER,
      radius: RADIUS,
      profile: PROFILE,
    },
  },
  companies: {
    title: 'Companies',
    needs: [['company']],
    columns: {
      company: column('Company', 'company companyname unternehmen firma entreprise impresa azienda'),
      companyCode: column('Code', 'companycode rics ricscode'),
    },
  },
} as const;

export type TableKind = keyof typeof TABLES;
export type Cells<K extends TableKind> = Readonly<Record<keyof (typeof TABLES)[K]['columns'], string>>;
export const TABLE_KINDS = Object.keys(TABLES) as TableKind[];

/** These are read, and never written: an export has a run for each date. */
export const CALENDAR_FIELDS = ['days', 'validFrom', 'validUntil', 'except', 'alsoOn'] as const;
export type CalendarField = (typeof CALENDAR_FIELDS)[number];

export const isCalendarField = (field: string | undefined): boolean => CALENDAR_FIELDS.some((each) => each === field);

/** A column for the user's own kinds, or for one of their fields. */
export interface OwnColumn {
  /** What stands for it in a layout's `fields`. */
  readonly key: string;
  readonly label: string;
  /** What an export calls it. No table takes this for one of its built-in columns. */
  readonly heading: string;
}

export type OwnColumns = Readonly<Partial<Record<TableKind, readonly OwnColumn[]>>>;

/** What a sheet holds, and where. */
export interface Layout {
  /** A sheet of no kind is left out. */
  readonly kind: TableKind | undefined;
  /** The index of the row of headings; -1 where there is none. */
  readonly header: number;
  /** For each of the sheet's columns, the field that it holds, or nothing. */
  readonly fields: readonly (string | undefined)[];
}

/** "Länge (km)" is "lange". */
const folded = (heading: string) =>
  searchKey(heading)
    .replaceAll('ß', 'ss')
    .replace(/(?<=.)[([].*[)\]]/, '')
    .replace(/_km(_?h)?$/, '')
    .replace(/[^a-z\d]/g, '');

/** Whether any table would take this heading for one of the built-in columns that it writes. */
export const isBuiltInHeading = (heading: string): boolean =>
  Object.values(TABLES).some(({ columns }) =>
    Object.entries<Column>(columns).some(
      ([field, { headings }]) => !isCalendarField(field) && headings.includes(folded(heading)),
    ),
  );

/**
 * The field that each heading names. An own column goes first by its own heading; by a label that a built-in column
 * answers to as well, it gets only what that one leaves.
 */
export function fieldsFor(kind: TableKind, headings: readonly string[], own: OwnColumns = {}): (string | undefined)[] {
  const names = headings.map(folded);
  const fields: (string | undefined)[] = names.map(() => undefined);
  const assignOwn = (nameOf: (column: OwnColumn) => string) => {
    for (const column of (own[kind] ?? []).filter(({ key }) => !fields.includes(key))) {
      const at = headings.findIndex(
        (heading, index) => !fields[index] && labelKey(heading) === labelKey(nameOf(column)),
      );
      if (at >= 0) fields[at] = column.key;
    }
  };
  assignOwn(({ heading }) => heading);
  // Built-in columns ignore what is in brackets, but "length (m)" is not their "length" where a field has that very label.
  assignOwn(({ label, heading }) => (/.[([]/.test(label) ? label : heading));
  for (const [field, column] of Object.entries(TABLES[kind].columns)) {
    const at = column.headings
      .map((heading) => names.findIndex((name, index) => name === heading && !fields[index]))
      .find((index) => index >= 0);
    if (at !== undefined) fields[at] = field;
  }
  assignOwn(({ label }) => label);
  return fields;
}

/** The first thing that this kind of table cannot do without, and that no column holds. */
export function missingFrom({ kind, fields }: Layout): string | undefined {
  const needs: readonly (readonly string[])[] = kind ? TABLES[kind].needs : [];
  return needs.find((either) => !either.some((field) => fields.includes(field)))?.join(' or ');
}

const HEADER_ROWS = 30;
const YES_OR_NO = /^(yes|no|ja|nein|oui|non|s[iì]|true|false)$/i;

/** Any table may name a company, so that column alone does not make a list of them. */
const isTooLittle = ({ kind, fields }: Layout) => kind === 'companies' && fields.filter(Boolean).length < 2;

/** The row near the top whose headings fit a kind of table best. */
export function guessLayout({ rows }: Sheet, own: OwnColumns = {}): Layout {
  // “Stop” can head the places, or say whether the train stops.
  const layoutAs = (kind: TableKind, header: number): Layout => ({
    kind,
    header,
    fields: fieldsFor(kind, rows[header] ?? [], own).map((field, at) =>
      field === 'location' && YES_OR_NO.test(rows[header + 1]?.[at] ?? '') ? 'stop' : field,
    ),
  });
  let best: Layout = { kind: undefined, header: -1, fields: [] };
  let most = 0;
  for (let header = 0; header < Math.min(rows.length, HEADER_ROWS); header++) {
    for (const kind of TABLE_KINDS) {
      const layout = layoutAs(kind, header);
      // A timetable has the columns of a list of places too, so its two needs count for more.
      const score =
        missingFrom(layout) || isTooLittle(layout)
          ? 0
          : layout.fields.filter(Boolean).length + 10 * (TABLES[kind].needs.length - 1);
      if (score > most) [best, most] = [layout, score];
    }
  }
  // Places with times beside them are a timetable whose other headings are not known, unless a column is one
  // that only a list of places has.
  const hasTimes = rows
    .slice(best.header + 1, best.header + 4)
    .some((row) => row.some((cell, at) => !best.fields[at] && /^\d\d?:\d\d/.test(cell)));
  const isTimetable = best.kind === 'places' && hasTimes && !best.fields.includes('subsidiaryCode');
  const layout = isTimetable ? layoutAs('timetable', best.header) : best;
  return layout.kind === 'timetable' ? withDaysByValues(layout, rows) : layout;
}

const ROWS_JUDGED = 200;
/** Beside a column of operating days, these head the two ends of the period. */
const PERIOD_HEADINGS = { validFrom: ['from', 'von', 'vom', 'du'], validUntil: ['to', 'bis', 'au'] };

/** “Verkehrstag” and “Days” can each head dates, weekdays, or the days since the run left. */
function withDaysByValues(layout: Layout, rows: Sheet['rows']): Layout {
  const headings = rows[layout.header] ?? [];
  const body = rows.slice(layout.header + 1, layout.header + 1 + ROWS_JUDGED);
  const valuesAt = (at: number) => body.flatMap((row) => (row[at] && row[at] !== headings[at] ? row[at] : []));
  const holds = (at: number, test: (text: string) => boolean) => valuesAt(at).length > 0 && valuesAt(at).every(test);
  const isOneDate = (text: string) => writtenDates(text).length === 1 && !looksLikeWeekdays(text);
  const fields = [...layout.fields];
  const [date, days] = [fields.indexOf('date'), fields.indexOf('days')];
  if (days < 0) {
    const hasWeekdays = valuesAt(date).some((text) => text.length > 1 && looksLikeWeekdays(text));
    if (hasWeekdays && !valuesAt(date).some(isOneDate)) fields[date] = 'days';
  } else if (holds(days, (text) => /^\+?\d$/.test(text)) && valuesAt(days).some((text) => /^[+0]/.test(text))) {
    fields[days] = undefined;
  } else if (date < 0 && !fields.includes('validFrom') && holds(days, isOneDate)) fields[days] = 'date';

  for (const [field, names] of Object.entries(fields.includes('days') ? PERIOD_HEADINGS : {})) {
    const at = headings.findIndex((heading, index) => !fields[index] && names.includes(folded(heading)));
    if (!fields.includes(field) && holds(at, isOneDate)) fields[at] = field;
  }
  return { ...layout, fields };
}
