import Ajv from 'ajv/dist/2020';
import { describe, expect, test } from 'vitest';
import { seriesBench } from '../../rail/series/series.fixture';
import { rg, t, time } from '../../rail/vocabulary';
import { literal } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { checkProject } from '../check/check-project';
import { exportProject } from '../export/export-project';
import { blankProject } from '../project';
import { CORRECT_EXAMPLES, MISTAKES, open, rulesOf, textOf, violationsOf } from './bundle.fixture';

const schema = JSON.parse(textOf('ontology/schema.json'));
const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
const jsonOf = async (path) => JSON.parse((await exportProject(await open(path), 'jsonld')).content);

describe('the examples', () => {
  test.each(CORRECT_EXAMPLES)('%s breaks no rule and no shape', async (path) => {
    const project = await open(path);
    expect(await checkProject(project)).toEqual([]);
    expect(await violationsOf(project.data)).toEqual([]);
  });

  test('the mistakes give one finding each, and the shapes find the same', async () => {
    const project = await open(MISTAKES);
    const findings = await checkProject(project);
    expect(findings.map(({ rule }) => rule).sort()).toEqual([
      'check-digit',
      'departure-date',
      'rid-code',
      'section-gap',
      'time-order',
      'train-overlap',
    ]);
    expect(rulesOf(await violationsOf(project.data))).toEqual(rulesOf(findings));
  });

  test.each([
    ['value-missing', t('hasOrigin')],
    ['value-missing', time('inXSDDateTimeStamp')],
    ['value-missing', rg('vehicle')],
    ['value-missing', t('isStateOfTrainRun')],
    ['interval-incomplete', t('hasEnd')],
  ])('the shapes report %s without %s', async (rule, predicate) => {
    const { data } = await open(CORRECT_EXAMPLES[0]);
    const without = data.apply({ add: [], remove: data.triples().filter((triple) => triple[1] === predicate) });
    expect((await violationsOf(without)).map((violation) => violation.rule)).toContain(rule);
  });
});

describe('the JSON Schema', () => {
  test.each([...CORRECT_EXAMPLES, MISTAKES])('accepts the export of %s', async (path) => {
    fits(await jsonOf(path));
    expect(fits.errors).toBeNull();
  });

  test('uses only keys of the context', () => {
    const { '@context': context } = JSON.parse(textOf('ontology/context.jsonld'));
    const keys = Object.values(schema.$defs).flatMap(({ properties = {} }) => Object.keys(properties));
    expect(keys.filter((key) => !(key in context))).toEqual([]);
  });

  const section = (run) => run.plannedJourney.schedules[0].parts.find(({ type }) => type === 'JourneySection');
  test.each([
    ['a date in another form', (run) => Object.assign(run, { departureDate: '9.3.2027' })],
    ['a time with no offset', (run) => Object.assign(section(run).departure, { timestamp: '2027-03-09T18:30:00' })],
    ['a section with no origin', (run) => Reflect.deleteProperty(section(run), 'origin')],
    ['a flag as text', (run) => Object.assign(section(run), { startsAtOrigin: 'yes' })],
    ['an unknown role', (run) => Object.assign(run.train.trainStates[0], { role: 'Guessed' })],
  ])('refuses %s', async (_, spoil) => {
    const json = await jsonOf(CORRECT_EXAMPLES[0]);
    spoil(json['@graph'].find(({ type, train }) => type === 'TrainRun' && train));
    expect(fits(json)).toBe(false);
  });
});

describe('a series', () => {
  const days = seriesBench().repeat();
  const data = days.bench.graph;

  test('fits the model and the shapes', async () => {
    expect(await checkProject({ ...blankProject(), data })).toEqual([]);
    expect(await violationsOf(data)).toEqual([]);
  });

  test.each([
    ['weekdays', literal('Mo-Fr')],
    ['lastDay', literal('2030-01-01', xsd('date'))],
  ])('breaks a shape with a further value of %s', async (name, value) => {
    const spoilt = data.apply({ remove: [], add: [[days.series, rg(name), value]] });
    expect(rulesOf(await violationsOf(spoilt))).toEqual(['error series-invalid']);
  });

  test('is one object in JSON-LD, which fits the schema and has its calls in travel order', async () => {
    const json = JSON.parse((await exportProject({ ...blankProject(), data }, 'jsonld')).content);
    fits(json);
    expect(fits.errors).toBeNull();
    const { patterns } = json['@graph'].find(({ type }) => type === 'Series');
    expect(patterns[0].calls.map(({ partNumber }) => partNumber)).toEqual([1, 2, 3, 4, 5, 6]);
  });
});
