import { describe, expect, it } from 'vitest';
import { literal, tagged } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { allPlaces } from '../places/place';
import { t } from '../vocabulary';
import { attribute, extendedBench, link, own } from './extension.fixture';
import { Targets } from './targets';
import { setOwnValues, typingProblem, valuesText } from './values';

const ZONE = 'Europe/Berlin';
const facets = (type, text) => `[ a rdfs:Datatype; owl:onDatatype ${type}; owl:withRestrictions (${text}) ]`;
const benchFor = (range, data = '') => extendedBench(attribute('p', 't:Wagon', range), `:w a t:Wagon . ${data}`);

function enter(bench, ...entries) {
  bench.do((draft) => setOwnValues(draft, own('w'), bench.field('p'), entries, ZONE));
  return bench.data.objects(own('w'), own('p'));
}

describe('typed text', () => {
  it.each([
    ['decimal', '−18,50', '-18.5'],
    ['decimal', '1.250', '1.25'],
    ['decimal', '1.234.567,8', '1234567.8'],
    ['decimal', '12 500', '12500'],
    ['decimal', '-1.85E+01', '-18.5'],
    ['decimal', '1e-7', '0.0000001'],
    ['integer', '123456789012345678901234567890', '123456789012345678901234567890'],
    ['double', '1,5e-7', '1.5e-7'],
    ['boolean', 'Ja', 'true'],
    ['date', '14.5.2026', '2026-05-14'],
    ['time', '7:05', '07:05:00'],
    ['dateTime', '2026-05-04 22:00', '2026-05-04T22:00:00'],
    ['dateTimeStamp', '2026-05-04 22:00', '2026-05-04T22:00:00+02:00'],
    ['dateTimeStamp', '2026-10-25 02:30 +01:00', '2026-10-25T02:30:00+01:00'],
  ])('as %s: %s is %s', (type, text, lexical) => {
    expect(enter(benchFor(`xsd:${type}`), { text })).toEqual([literal(lexical, xsd(type))]);
  });

  it.each([
    ['xsd:decimal', 'cold', 'P takes a number, not “cold”.'],
    ['xsd:decimal', '1 2', 'takes a number'],
    ['xsd:integer', '3.18067E+11', 'with all its digits'],
    ['xsd:decimal', '1,250', 'Type 1250 or 1.250'],
    ['xsd:integer', '2.5', 'a whole number'],
    ['xsd:nonNegativeInteger', '-1', '0 or more'],
    [facets('xsd:decimal', '[ xsd:maxExclusive 20 ]'), '20', 'below 20'],
    [facets('xsd:string', '[ xsd:maxLength 2 ]'), 'abc', 'at most 2 characters'],
    [facets('xsd:string', '[ xsd:pattern "[A-Z]+" ]'), 'A1', 'of the form'],
    ['xsd:date', '2026-02-30', 'a date like'],
    ['xsd:date', '04/05/2026', 'day-first or month-first'],
    ['xsd:dateTime', '2026-05-04', 'a date and time like'],
    ['xsd:dateTimeStamp', '2026-10-25 02:30', 'The clocks change'],
  ])('as %s: %s is refused', (range, text, message) => {
    expect(typingProblem(benchFor(range).field('p'), text, ZONE)).toContain(message);
  });

  it('keeps the language of the text that it replaces', () => {
    expect(enter(benchFor('rdfs:Literal'), { term: tagged('alt', 'de'), text: 'neu' })).toEqual([tagged('neu', 'de')]);
  });

  it('leaves another value that does not fit the field', () => {
    expect(enter(benchFor('xsd:integer'), { term: literal('many') }, { text: '3' })).toContain(literal('many'));
  });
});

describe('a link', () => {
  const linkTo = (range, data = '') =>
    extendedBench(
      `:Depot rdfs:subClassOf t:OperationalLocation . ${link('p', 't:Wagon', range)}`,
      `:w a t:Wagon . ${data}`,
    );
  const AVIK = ':a a t:OperationalLocation; t:locationName "Avik" .';

  it('makes a member of an own class from a name', () => {
    const bench = linkTo(':Contract');
    enter(bench, { text: 'C-17' });
    expect(valuesText(bench.graph, own('w'), bench.field('p'))).toBe('C-17');
  });

  it('makes a place of the kind that it needs', () => {
    const bench = linkTo(':Depot');
    const [depot] = enter(bench, { text: 'Berge' });
    expect(bench.data.objects(depot, rdf('type'))).toEqual([t('OperationalLocation'), own('Depot')]);
  });

  it('does not make a second place of a name', () => {
    const bench = linkTo(':Depot', AVIK);
    expect(() => enter(bench, { text: 'Avik' })).toThrow('Change its kind first');
    expect(allPlaces(bench.graph)).toHaveLength(1);
  });

  it('offers the concepts that the data has in a scheme', () => {
    const bench = linkTo(':Scheme', ':c skos:inScheme :Scheme; skos:prefLabel "Fruit" .');
    expect(new Targets(bench.graph, bench.field('p').range).choices).toEqual([{ value: own('c'), label: 'Fruit' }]);
  });

  it('tells namesakes apart by their codes', () => {
    const bench = linkTo(
      't:OperationalLocation',
      `${AVIK} :b a :Depot; t:locationName "Avik"; t:hasPrimaryCode "AV2" .`,
    );
    expect(new Targets(bench.graph, bench.field('p').range).choices.map(({ label }) => label)).toEqual([
      'Avik',
      'Avik (AV2)',
    ]);
  });
});
