import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../rdf/graph';
import { literal } from '../../../rdf/term';
import { rdf, xsd } from '../../../rdf/vocabulary';
import { attribute, COLD, extendedBench, link, own, SINGLE } from '../../extension/extension.fixture';
import { ownKindText } from '../../extension/kinds';
import { ownFactTexts } from '../../extension/values';
import { allStock } from '../../fleet/stock';
import { allTypes } from '../../fleet/vehicle-type';
import { allRuns } from '../../journey/run';
import { allLines } from '../../network/line';
import { allCompanies } from '../../places/company';
import { allPlaces } from '../../places/place';
import { t } from '../../vocabulary';
import { unzip } from '../archive';
import { takeIn } from '../take-in';
import { readDelimited } from './delimited';
import { takePasted } from './pasted-rows';
import { writeCsvTable, writeWorkbook } from './write-tables';
import { readXlsx } from './xlsx';

const WAGON = ':w a :ColdWagon; t:uicWagonNumber "318066500014"; :setPoint -18.5 .';

const taken = (graph, sheets, options = {}) =>
  takeIn(graph, own(''), { kind: 'sheets', sheets }, { name: 'file', fingerprint: 'f' }, options);

function importInto(bench, text, options = {}) {
  const intake = taken(bench.graph, typeof text === 'string' ? [readDelimited(text)] : text, options);
  bench.apply(intake.draft.change());
  return intake;
}

const csvOf = (bench, table) => writeCsvTable(bench.graph, table).content.slice(1);
const ownFacts = ({ graph }, list = allStock) =>
  list(graph).map(({ id }) => [ownKindText(graph, id), ...ownFactTexts(graph, id)].filter(Boolean).join(' | '));

describe('an export', () => {
  it('has the own kind and a column for each field', () => {
    expect(csvOf(extendedBench(COLD, WAGON))).toMatch(
      /,own kind,set point\r\n31 80 6650 001-4,,wagon,.*,cold wagon,-18.5\r\n/,
    );
  });

  it('leaves nothing out where each value has a cell', () => {
    expect(writeCsvTable(extendedBench(COLD, WAGON).graph).leftOut).toEqual([]);
  });

  it.each([
    ['a property that no ontology has', ':w :paintCode "7" .', 'the values of “paint code”'],
    ['a class that no ontology has', ':w a :Leased .', 'which things are of the kind “leased”'],
    ['a value of something with no row', ':x :setPoint 1 .', 'some values of “set point”'],
    ['a second value of a single field', ':w :setPoint 4 .', 'the exact reading of some values of “set point”'],
  ])('names %s', (_, data, notice) =>
    expect(writeCsvTable(extendedBench(COLD, WAGON + data).graph).leftOut).toEqual([notice]),
  );

  it('names its own columns as left out where the ontology is not open', () => {
    const { notes } = taken(Graph.empty, [readDelimited(csvOf(extendedBench(COLD, WAGON)))]);
    expect(notes).toEqual(['These columns are not imported: own kind, set point.']);
  });

  it('of places with times is no timetable where the ontology is not open', () => {
    const bench = extendedBench(
      attribute('opens', 't:OperationalLocation', 'xsd:time'),
      ':p a t:OperationalLocation; t:locationName "Avik"; :opens "06:00:00"^^xsd:time .',
    );
    expect(taken(Graph.empty, [readDelimited(csvOf(bench))]).added).toEqual(new Map([['place', 1]]));
  });
});

describe('an import', () => {
  it('takes an own kind under “kind”, and a decimal comma', () => {
    const bench = extendedBench(COLD);
    importInto(bench, 'Wagon;Kind;Set Point\n318066500014;Cold wagon;-18,5');
    expect(ownFacts(bench)).toEqual(['cold wagon | Set point: -18.5']);
  });

  it('counts a changed value', () => {
    expect(importInto(extendedBench(COLD, WAGON), 'wagon,set point\n318066500014,4').added).toEqual(
      new Map([['changed value', 1]]),
    );
  });

  it('of the export changes nothing', () => {
    const bench = extendedBench(COLD + attribute('p', 't:Wagon', 'rdfs:Literal'), `${WAGON} :w :p "kalt"@de .`);
    expect(importInto(bench, csvOf(bench)).draft.change()).toEqual({ add: [], remove: [] });
  });

  it.each([
    ['wagon,own kind,set point\n318066500014,cold wagon,icy', 'Set point takes a number, not “icy”.'],
    ['wagon,own kind\n318066500014,hot wagon', 'Own kind takes one of cold wagon, tank wagon, not “hot wagon”.'],
    ['wagon,kind,own kind\n318066500014,coach,cold wagon', 'A coach cannot be of the kind “cold wagon”.'],
  ])('refuses the whole row of %j', (text, reason) => {
    const bench = extendedBench(COLD);
    expect(importInto(bench, text).badRows).toEqual([`row 2: ${reason}`]);
    expect(bench.data.size).toBe(0);
  });

  it('asks about a number with two readings', () => {
    expect(() => importInto(extendedBench(COLD, WAGON), 'wagon;set point\n318066500014;1,250')).toThrow('decimal mark');
  });

  it('names a value that the row’s kind does not have', () => {
    expect(importInto(extendedBench(COLD), 'wagon,set point\n318066500014,4').notes).toEqual([
      expect.stringContaining('“set point” is left out in row 2'),
    ]);
  });

  it('names a link to a run that is not there', () => {
    const { notes } = importInto(
      extendedBench(link('booked', 't:Wagon', 't:TrainRun')),
      'wagon,booked\n318066500014,700',
    );
    expect(notes).toEqual([expect.stringContaining('Nothing is called “700”')]);
  });

  it('links to a later row, and makes nothing twice', () => {
    const bench = extendedBench(link('twin', 't:Wagon', 't:Wagon'));
    importInto(bench, 'wagon,twin\n318066500014,21 81 2471 217-3\n218124712173,');
    expect(ownFacts(bench)).toEqual(['', 'Twin: 21 81 2471 217-3']);
  });

  describe('of runs', () => {
    const CLIENT = attribute('client', 't:TrainRun', 'xsd:string', SINGLE);
    const sheet = (first, second) =>
      `train,date,location,arrival,departure,client\n7,2026-05-04,Avik,,10:00,${first}\n7,2026-05-04,Berge,11:00,,${second}`;
    const UTC = { zone: 'UTC' };

    it('updates one whose timetable is there already', () => {
      const bench = extendedBench(CLIENT);
      importInto(bench, sheet('Nord', 'Nord'), UTC);
      importInto(bench, sheet('', 'Süd'), UTC);
      expect(ownFacts(bench, allRuns)).toEqual(['Client: Süd']);
    });

    it('refuses a row that contradicts one above', () => {
      expect(importInto(extendedBench(CLIENT), sheet('Nord', 'Süd'), UTC).badRows).toEqual([
        expect.stringContaining('row 3'),
      ]);
    });
  });
});

it('a paste names the cells that it leaves out', () => {
  const { value } = takePasted(Graph.empty, own(''), '318066500014\t-18', 'vehicles', ['number']);
  expect(value.notes).toEqual(['These columns are not imported: column 2.']);
});

it('a workbook carries the kinds, values and links of every table', async () => {
  const bases = {
    Charter: 't:TrainRun',
    Depot: 't:OperationalLocation',
    Reefer: 't:Container',
    Lessor: 't:OperationsStakeholder',
    Branch: 'era:SectionOfLine',
    Hybrid: 'era:VehicleType',
  };
  const ontology = `${Object.entries(bases)
    .map(([name, base]) => `:${name} rdfs:subClassOf ${base} .`)
    .join('')}
    ${link('for', `[ owl:unionOf (:Depot :Reefer :Lessor :Branch :Hybrid) ]`, ':Charter')} ${link('by', ':Charter', ':Lessor')}
    ${link('under', ':Charter', ':Contract')} ${link('grade', ':Reefer', ':Grade')} :high a :Grade . :low a :Grade .`;
  const source = extendedBench(
    ontology,
    `:d a :Depot; t:locationName "Avik"; rg:timeZone "UTC" . :e a t:OperationalLocation; t:locationName "Berge"; rg:timeZone "UTC" .
     :u a :Reefer; t:hasBICCcode "HLXU4691920"; :grade :high, :low . :c a :Lessor; t:name "Nord"; org:identifier "1234" .
     :l a :Branch; era:opStart :d; era:opEnd :e . :y a :Hybrid; rdfs:label "Volt" . :k a :Contract; rdfs:label "K; 17" .`,
  );
  const run = source.run('Avik 10:00\nBerge 11:00');
  source.do((draft) => {
    draft.add(run, rdf('type'), own('Charter'));
    draft.set(run, t('trainLeadRU'), own('c'));
    draft.set(run, own('by'), own('c'));
    draft.set(run, own('under'), own('k'));
    for (const name of 'ducly') draft.set(own(name), own('for'), run);
  });
  const everything = (bench) =>
    [allRuns, allPlaces, allStock, allCompanies, allLines, allTypes].map((list) => ownFacts(bench, list));

  const { content, leftOut } = await writeWorkbook(source.graph);
  const target = extendedBench(ontology);
  const { notes, badRows } = importInto(target, await readXlsx(unzip(content, () => true)));
  expect([...leftOut, ...notes, ...badRows]).toEqual(['Under “under”, these were not known and are made: “K; 17”.']);
  expect(everything(target)).toEqual(everything(source));
});

describe('any labels and values', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'aB7 ;,"\'=-+@é日\n\t|'), minLength: 1, maxLength: 8 })
    .filter((each) => each === each.trim());
  const moment = fc
    .date({ min: new Date('1950-01-01'), max: new Date('2090-01-01'), noInvalidDate: true })
    .map((date) => date.toISOString());
  const VALUES = {
    string: text,
    integer: fc.bigInt().map(String),
    decimal: fc
      .tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.constantFrom(1, 10, 1000))
      .map(([n, by]) => String(n / by)),
    boolean: fc.boolean().map(String),
    date: moment.map((each) => each.slice(0, 10)),
    time: moment.map((each) => each.slice(11, 19)),
    dateTime: fc
      .tuple(moment, fc.constantFrom('', 'Z', '+02:00', '-05:30'))
      .map(([each, offset]) => each.slice(0, 19) + offset),
  };
  const label = fc.constantFrom(
    'name',
    'Owner',
    'kind',
    'own kind',
    'own: name',
    'from',
    'to',
    'arrival',
    'location',
    'grade',
    'Grade',
    'length (m)',
    'length (ft)',
    '重さ',
    '=sum',
    'a;b',
  );
  const field = fc.constantFrom(...Object.keys(VALUES)).chain((type) =>
    fc.record({
      type: fc.constant(type),
      label,
      single: fc.boolean(),
      values: fc.uniqueArray(VALUES[type], { maxLength: 3 }),
    }),
  );

  function filled(fields) {
    const ontology =
      COLD +
      fields
        .map(({ type, label, single }, i) =>
          attribute(`p${i}`, ':ColdWagon', `xsd:${type}`, `rdfs:label "${label}"; ${single ? SINGLE : ''}`),
        )
        .join('');
    const source = extendedBench(ontology, WAGON);
    source.do((draft) => {
      for (const [i, { type, single, values }] of fields.entries()) {
        const kept = single || type === 'boolean' ? values.slice(0, 1) : values;
        draft.set(
          own('w'),
          own(`p${i}`),
          kept.map((value) => literal(value, xsd(type))),
        );
      }
    });
    return { ontology, source };
  }
  const factsOf = (graph) => graph.about(allStock(graph)[0].id).map(([, ...rest]) => rest.join(' '));
  const check = (property) =>
    fc.assert(fc.property(fc.array(field, { maxLength: 5 }), property), { seed: 12, numRuns: 200 });

  it('come back from CSV as the same triples', () =>
    check((fields) => {
      const { ontology, source } = filled(fields);
      expect(writeCsvTable(source.graph).leftOut).toEqual([]);
      const target = extendedBench(ontology);
      importInto(target, csvOf(source));
      expect(factsOf(target.graph).sort()).toEqual([`${rdf('type')} ${t('Wagon')}`, ...factsOf(source.graph)].sort());
    }));

  it('are never taken for built-in columns where the ontology is not open', () =>
    check((fields) => {
      const { draft } = taken(Graph.empty, [readDelimited(csvOf(filled(fields).source))]);
      expect(draft.change().add.map(([, predicate]) => predicate)).toEqual([rdf('type'), t('uicWagonNumber')]);
    }));
});

describe('an untidy column', () => {
  const ONTOLOGY = `${COLD} :Depot rdfs:subClassOf t:OperationalLocation .
    ${link('depot', 't:Wagon', ':Depot', SINGLE)} ${attribute('remark', 't:Wagon', 'xsd:string')}
    ${attribute('escorted', 't:TrainRun', 'xsd:boolean')} ${attribute('cutOff', 't:TrainRun', 'xsd:dateTimeStamp')}`;
  const points = (...cells) =>
    ['wagon;kind;set point', ...cells.map((cell, at) => `W${at};cold wagon;${cell}`)].join('\n');
  const pointsIn = (bench) => ownFacts(bench).map((facts) => facts.replace(/.*: /, ''));

  it('reads a workbook’s numbers and dates one way, whatever is typed beside them', () => {
    const bench = extendedBench(ONTOLOGY);
    const rows = [
      ['wagon', 'kind', 'set point', 'remark'],
      ['A', 'cold wagon', '62.125', '2026-03-01 00:00:00'],
      ['B', 'cold wagon', '88,5', ''],
    ];
    importInto(bench, [{ rows, stored: [[], [false, false, true, true], []] }]);
    expect(ownFacts(bench)).toEqual([
      'cold wagon | Remark: 2026-03-01 | Set point: 62.125',
      'cold wagon | Set point: 88.5',
    ]);
  });

  it('says when it reads a thousands mark by the other cells', () => {
    const bench = extendedBench(ONTOLOGY);
    expect(importInto(bench, points('62,5', '62.125')).notes).toEqual([expect.stringContaining('62.125 as 62125')]);
    expect(pointsIn(bench)).toEqual(['62.5', '62125']);
  });

  it('asks where the other cells disagree', () => {
    expect(() => importInto(extendedBench(ONTOLOGY), points('62,5', '1.5', '62.125'))).toThrow('point or a comma');
  });

  it('makes nothing of a placeholder, and names what it makes and replaces', () => {
    const bench = extendedBench(ONTOLOGY);
    importInto(bench, 'wagon;kind;depot\nA;wagon;Olten\nB;wagon;Olten');
    const { notes, badRows } = importInto(bench, 'wagon;kind;depot;set point\nA;wagon;Oltn;n/a\nB;wagon;-;-');
    expect(allPlaces(bench.graph).map(({ name }) => name)).toEqual(['Olten', 'Oltn']);
    expect([...notes, ...badRows]).toEqual([
      'Under “depot”, these were not known and are made: “Oltn”.',
      'Under “depot”, “Olten” becomes “Oltn” in row 2.',
    ]);
  });

  const timetable = (heading, cell) =>
    `train;date;location;arrival;departure;zone;${heading}
    1;2026-05-14;Avik;;09:00;Europe/London;${cell}
    1;2026-05-14;Berge;10:00;10:05;Europe/London;
    1;2026-05-14;Dalen;11:00;;Europe/London;`;

  it('leaves out the whole run for a bad value, and not its first stop', () => {
    const bench = extendedBench(ONTOLOGY);
    const { badRows } = importInto(bench, timetable('escorted', 'tbc'));
    expect(badRows).toEqual([expect.stringMatching(/^row 2: .*“tbc”\. The whole run is left out\.$/)]);
    expect(allRuns(bench.graph)).toEqual([]);
  });

  it.each([{}, { zone: 'Europe/Amsterdam' }])('reads a time stamp in the zone of its run, with %o', (options) => {
    const bench = extendedBench(ONTOLOGY);
    importInto(bench, timetable('cut off', '2026-05-14 08:00'), options);
    expect(ownFacts(bench, allRuns)).toEqual(['Cut off: 2026-05-14 08:00 +01:00']);
  });
});
