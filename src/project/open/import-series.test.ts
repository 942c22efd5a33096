import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edit } from '../../rail/graph/draft';
import { reportTime } from '../../rail/journey/report-edits';
import { allRuns } from '../../rail/journey/run';
import { at } from '../../rail/run.fixture';
import { ALL_DAYS, datesOf, everyDay } from '../../rail/series/calendar';
import { changeDays } from '../../rail/series/change-days';
import { storeDay } from '../../rail/series/store-day';
import { t } from '../../rail/vocabulary';
import { withDatedRuns } from '../export/dated-runs';
import { exportProject } from '../export/export-project';
import { datedLines, file, importedRuns } from './imports.fixture';
import { openFiles } from './open-files';
import { added, BERLIN, feedOf, seriesIn, table } from './series.fixture';

const open = async (files, options = BERLIN) => (await openFiles([files].flat(), options)).project;
const datesIn = (project) => seriesIn(project).map(({ calendar }) => datesOf(calendar).map((date) => date.slice(5)));
const edited = (project, work) => ({ ...project, data: project.data.apply(edit(project.data, project, work).value) });
const stamps = (project) =>
  allRuns(withDatedRuns(project).data).map((run) => `${run.numbers} ${run.departure.ms} ${run.arrival.ms}`);

describe('a table with operating days', () => {
  const WEEKDAYS_ALONE = file(
    'days.csv',
    'Zug;Verkehrstage;Bahnhof;an;ab\n10;Mo-Fr;Avik;;08:00\n10;Mo-Fr;Corve;09:00;\n12;Sa,So;Avik;;08:30\n12;Sa,So;Corve;09:30;\n',
  );

  test('gives the trains of that weekday for one date', async () => {
    expect(await importedRuns(WEEKDAYS_ALONE, { ...BERLIN, date: '2026-05-04' })).toEqual([
      '10 2026-05-04: Avik -08:00, Corve 09:00-',
    ]);
  });

  test('takes the wanted days for its period', async () => {
    expect(await importedRuns(WEEKDAYS_ALONE, { ...BERLIN, days: '2026-05-08..2026-05-10' })).toEqual([
      '10 2026-05-08: Avik -08:00, Corve 09:00-',
      '12 2026-05-09: Avik -08:30, Corve 09:30-',
      '12 2026-05-10: Avik -08:30, Corve 09:30-',
    ]);
  });

  test('asks for a period where it has none', () =>
    expect(open(WEEKDAYS_ALONE)).rejects.toMatchObject({ option: 'days' }));

  test('stores a series, and no run', async () => {
    const project = await open(table('1;Mo We;2026-05-04;2026-05-13;2026-05-06;Avik;;08:00', ';;;;;Corve;09:00;'));
    expect(datesIn(project)).toEqual([['05-04', '05-11', '05-13']]);
    expect(allRuns(project.data)).toEqual([]);
  });

  test.each([
    'Zug;Verkehrstage;gültig ab;gültig bis;außer;auch am;Ort;an;ab\n1;Mo-Mi;4.5.2026;6.5.2026;5.5.;9.5.2026',
    'Zug;Verkehrstag;von;bis;nicht am;zusätzlich;Ort;an;ab\n1;Mo-Mi;4.5.2026;6.5.2026;5.5.26;9. Mai 2026',
    'Train;Jours de circulation;Valable du;Valable au;Sauf le;Également le;Gare;Arrivée;Départ\n1;lun-mer;04/05/2026;06/05/2026;05/05/2026;9 mai 2026',
    'Treno;Periodicità;Valido dal;Valido al;Escluso;Anche il;Stazione;Arrivo;Partenza\n1;1230000;46146;46148;46147;20260509',
  ])('is read under its headings (%#)', async (start) => {
    const sheet = file('t.csv', `${start};Avik;;08:00\n;;;;;;Corve;09:00;`);
    expect(datesIn(await open(sheet, { ...BERLIN, dateOrder: 'day-first' }))).toEqual([['05-04', '05-06', '05-09']]);
  });

  test.each(['Verkehrstag', 'Verkehrstage'])('has plain runs where %s holds dates', async (heading) => {
    const project = await open(
      file('t.csv', `Zug;${heading};Ort;an;ab\n1;4.5.2026;Avik;;08:00\n1;4.5.2026;Corve;09:00;`),
    );
    expect(allRuns(project.data).map(({ date }) => date)).toEqual(['2026-05-04']);
  });

  test('takes no other spacing in a repeated cell for other days', async () => {
    const project = await open(table('1;Mo\u00a0Tu;2026-05-04;2026-05-06;;Avik;;08:00', '1;mo tu;;;;Corve;09:00;'));
    expect(datesIn(project)).toEqual([['05-04', '05-05']]);
  });

  test('says that it reads a period with no weekdays as daily', async () => {
    const { notes } = await openFiles([table('1;;2026-05-04;2026-05-06;;Avik;;08:00', ';;;;;Corve;09:00;')], BERLIN);
    expect(notes).toEqual([expect.stringContaining('on every day of their period')]);
  });

  test('keeps one number’s weekday and weekend timetables apart', async () => {
    const project = await open(
      table(
        '1;Mo-Fr;2026-05-04;2026-05-17;;Avik;;08:00',
        '1;Sa,So;2026-05-04;2026-05-17;;Avik;;09:00',
        '1;Mo-Fr;;;;Corve;08:30;',
        '1;Sa,So;;;;Corve;09:30;',
      ),
    );
    expect(datedLines(project).slice(4, 6)).toEqual([
      '1 2026-05-08: Avik -08:00, Corve 08:30-',
      '1 2026-05-09: Avik -09:00, Corve 09:30-',
    ]);
    expect(seriesIn(project)).toHaveLength(2);
  });

  test('moves a train that leaves after midnight to the day on which it leaves', async () => {
    const project = await open(table('1;Mo,Di;2026-05-04;2026-05-05;;Avik;;25:10', ';;;;;Corve;26:00;'));
    expect(datesIn(project)).toEqual([['05-05', '05-06']]);
  });

  test.each([
    ['1;werktags;2026-05-04;2026-05-10;;Avik;;08:00', ';;;;;Corve;09:00;', /row 2: “werktags” does not say/],
    ['1;Mo;2026-05-10;2026-05-04;;Avik;;08:00', ';;;;;Corve;09:00;', /row 2: It is valid until 2026-05-04/],
    ['1;Mo;2026-05-04;2026-05-30;Ostern;Avik;;08:00', ';;;;;Corve;09:00;', /row 2: “Ostern” is not a list of dates/],
    ['1;Sa;2026-05-04;2026-05-05;;Avik;;08:00', ';;;;;Corve;09:00;', /row 2: .* leave no day/],
    ['1;Mo;2026-05-04;2026-05-30;;Avik;;23:00', '1;Di;;;;Corve;01:00;', /row 3: It gives the run “Di”/],
    ['1;Mo;2026-05-04;2026-05-30;;Avik;;08:00', '2;;;;;Corve;;09:00', /row 3: It has no operating days/],
  ])('names a row that it cannot read (%#)', (first, second, reason) =>
    expect(open(table(first, second))).rejects.toThrow(reason),
  );

  describe('with a time that a clock change skips', () => {
    const NIGHT = table('1;daily;2026-03-27;2026-03-30;;Avik;;01:00', ';;;;;Corve;02:30;');

    test('asks', () => expect(open(NIGHT)).rejects.toMatchObject({ option: 'clockChange' }));

    test('can keep the running times, so that close stops stay in order', async () => {
      const close = table('1;daily;2026-03-27;2026-03-30;;Avik;;01:50', ';;;;;Berge;02:50;02:55', ';;;;;Corve;03:05;');
      const project = await open(close, { ...BERLIN, clockChange: 'running-times' });
      expect(datedLines(project)[2]).toBe('1 2026-03-29: Avik -01:50, Berge 03:50-03:55, Corve 04:05-');
    });

    test('keeps the answer on the series', async () => {
      const project = await open(NIGHT, { ...BERLIN, clockChange: 'later' });
      expect(seriesIn(project)[0].clockChange).toBe('later');
      expect(datedLines(project)[2]).toBe('1 2026-03-29: Avik -01:00, Corve 03:30-');
    });
  });
});

describe('a whole feed', () => {
  const MAY = 'may,1,1,1,1,1,1,1,20260501,20260531';

  test('follows its calendar’s exceptions within the wanted days', async () => {
    const feed = feedOf(['s,1,1,1,1,1,0,0,20260101,20261231'], [['1', 's', 'A 10:00', 'B 10:10']], {
      'calendar_dates.txt': 'service_id,date,exception_type\ns,20260311,2\ns,20260314,1',
    });
    expect(datesIn(await open(feed, { days: '2026-03-10..2026-03-15' }))).toEqual([
      ['03-10', '03-12', '03-13', '03-14'],
    ]);
  });

  test('joins trips that differ only in their days', async () => {
    const services = ['a,1,0,0,0,0,0,0,20260504,20260511', 'b,0,1,0,0,0,0,0,20260504,20260511'];
    const feed = feedOf(
      services,
      ['a', 'b'].map((id) => ['1', id, 'A 10:00', 'B 10:10']),
    );
    expect(datesIn(await open(feed))).toEqual([['05-04', '05-05', '05-11']]);
  });

  test('makes periods of one number’s successive timetables', async () => {
    const feed = feedOf(
      [MAY, 'june,1,1,1,1,1,1,1,20260601,20260630'],
      [
        ['1', 'june', 'A 10:05', 'C 10:20'],
        ['1', 'may', 'A 10:00', 'B 10:10'],
      ],
    );
    expect(seriesIn(await open(feed)).map(({ periods }) => periods.map(({ from }) => from))).toEqual([
      [undefined, '2026-06-01'],
    ]);
  });

  test('keeps a trip of one day beside the series that leaves with it', async () => {
    const trips = [
      ['1', 'may', 'A 10:00', 'C 11:00'],
      ['1', 'once', 'A 10:00', 'B 10:30', 'C 11:10'],
    ];
    expect(await importedRuns(feedOf([MAY, 'once,1,1,1,1,1,1,1,20260504,20260504'], trips))).toHaveLength(32);
  });

  test('gives a frequency as an interval', async () => {
    const frequencies = { 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nt0,06:00:00,08:00:00,1800' };
    const [series] = seriesIn(await open(feedOf([MAY], [['S', 'may', 'A 10:00', 'B 10:10']], frequencies)));
    expect(series.interval).toEqual({ every: 1_800_000, count: 4 });
  });

  test('stores only the night on which the feed means other clock times', async () => {
    const project = await open(feedOf(['s,1,1,1,1,1,1,1,20260320,20260405'], [['1', 's', 'A 23:00', 'B 28:00']]));
    expect(allRuns(project.data).map(({ date }) => date)).toEqual(['2026-03-28']);
  });

  test('that has too many stops asks for routes', () => {
    const rows = ['trip_id,stop_sequence', 't0,1\n'.repeat(200_001)];
    return expect(open(feedOf([MAY], [['1', 'may']], { 'stop_times.txt': rows }))).rejects.toMatchObject({
      option: 'routes',
    });
  });

  const clock = (minutes) => `${Math.floor(minutes / 60)}:${minutes % 60 || '00'}`;
  const trip = fc
    .tuple(
      fc.constantFrom('1', '2'),
      fc.constantFrom('x', 'y'),
      fc.shuffledSubarray([...'ABLP'], { minLength: 2, maxLength: 3 }),
      fc.nat(54),
      fc.integer({ min: 1, max: 12 }),
    )
    .map(([number, id, stops, start, leg]) => [
      number,
      id,
      ...stops.map((stop, index) => `${stop} ${clock(30 * (start + index * leg))}`),
    ]);

  test.each([
    ['2026-03-23', '2026-04-04'],
    ['2026-10-19', '2026-10-31'],
  ])(
    'gives from %s on the very moments that its single days give',
    (first, last) => {
      const period = `${first},${last}`.replaceAll('-', '');
      const services = [`x,1,1,1,1,1,1,1,${period}`, `y,0,0,0,0,1,1,1,${period}`];
      const property = fc.asyncProperty(
        fc.array(trip, { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        async (trips, often) => {
          const more = often
            ? { 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nt0,22:30:00,28:00:00,7200' }
            : {};
          const feed = feedOf(services, [...trips, ['9', 'x', 'A 12:00', 'B 13:00']], more);
          const singly = await Promise.all(everyDay({ first, last }).map((date) => open(feed, { date })));
          const whole = await open(feed, {});
          expect(new Set(datedLines(whole))).toEqual(new Set(singly.flatMap(datedLines)));
          expect(new Set(stamps(whole))).toEqual(new Set(singly.flatMap(stamps)));
          expect((await added(whole, feed, {})).project.data.changeTo(whole.data)).toEqual({ add: [], remove: [] });
        },
      );
      return fc.assert(property, { seed: 14, numRuns: 20 });
    },
    60_000,
  );
});

describe('a series that the project has', () => {
  const plan = (days, leaves, arrives, period = '2026-05-04;2026-05-06') =>
    table(`1;${days};${period};;Avik;;${leaves}`, `;;;;;Corve;${arrives};`);
  const PLAN = plan('daily', '08:00', '09:00');
  const times = (project) => datedLines(project).map((line) => line.match(/\d\d:\d\d/g).join('-'));

  test('stays as it is when its file comes again', async () => {
    const project = await open(PLAN);
    const again = await added(project, PLAN);
    expect(again.project.data).toBe(project.data);
    expect(again.known).toBe(1);
  });

  test('takes a changed timetable, but for the days that are reported on', async () => {
    const start = await open(PLAN);
    const project = edited(start, (draft) => {
      const run = storeDay(draft, { series: seriesIn(start)[0].id, date: '2026-05-04', later: 0 });
      reportTime(draft, run, 0, 'departure', 'Actual', at('2026-05-04T08:03+02:00'));
    });
    const changed = await added(project, plan('daily', '08:10', '09:20'));
    expect(times(changed.project)).toEqual(['08:00-09:00', '08:10-09:20', '08:10-09:20']);
    expect(changed.notes).toEqual([
      'plan.csv: Train 1: Its timetable changes on 5 May and 6 May. Left as reported on: 4 May.',
    ]);
  });

  test('keeps its services when its times change', async () => {
    const start = await open(PLAN);
    const services = [{ [t('hasServiceType')]: [t('brakeCheck')] }];
    const serviced = (old) => ({ pattern: { ...old, calls: old.calls.with(0, { ...old.calls[0], services }) } });
    const project = edited(start, (draft) => changeDays(draft, seriesIn(start)[0].id, ALL_DAYS, { pattern: serviced }));
    const [series] = seriesIn((await added(project, plan('daily', '08:00', '09:20'))).project);
    expect(series.periods.map(({ pattern }) => pattern.calls[0].services)).toEqual([services]);
  });

  test('loses the days that the file no longer has, and says so', async () => {
    const { project, notes } = await added(await open(PLAN), plan('Mo We', '08:00', '09:00'));
    expect(datesIn(project)).toEqual([['05-04', '05-06']]);
    expect(notes).toEqual(['plan.csv: Train 1: It no longer runs on 5 May.']);
  });

  test('goes on with the next period’s file', async () => {
    const { project } = await added(await open(PLAN), plan('daily', '18:00', '19:00', '2026-05-07;2026-05-08'));
    expect(times(project).slice(2, 4)).toEqual(['08:00-09:00', '18:00-19:00']);
    expect(datesIn(project)).toEqual([['05-04', '05-05', '05-06', '05-07', '05-08']]);
  });

  test('is not taken for a train of that number at another time of day', async () => {
    expect(seriesIn((await added(await open(PLAN), plan('daily', '18:00', '19:00'))).project)).toHaveLength(2);
  });

  test('has the dated runs of its own CSV export already', async () => {
    const project = await open(PLAN);
    const again = await added(project, file('t.csv', (await exportProject(project, 'csv')).content));
    expect(again.project.data).toBe(project.data);
  });

  test('stores the day that a dated run changes', async () => {
    const dated = file('t.csv', 'train,date,location,arrival,departure\n1,2026-05-05,Avik,,08:00\n1,,Corve,09:45,');
    const { project } = await added(await open(PLAN), dated);
    expect(times(project)).toEqual(['08:00-09:00', '08:00-09:45', '08:00-09:00']);
  });

  test('takes in the run that was imported for one of its days before', async () => {
    const { project } = await added(await open(PLAN, { ...BERLIN, date: '2026-05-05' }), PLAN);
    expect(datedLines(project)).toHaveLength(3);
  });

  test('gets a report on its day, with no second run', async () => {
    const sample = (name) => file(name, readFileSync(`src/rail/exchange/taf/samples/${name}.xml`));
    const { project } = await added(await open(sample('path-details')), sample('running-information'));
    expect(allRuns(project.data)).toMatchObject([{ date: '2026-03-27', series: seriesIn(project)[0].id }]);
  });
});
