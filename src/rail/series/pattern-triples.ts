// A pattern is stored in terms of its own. In those of runs it would be read as one: by a reasoner through their
// domains, and by a partner who asks which wagon a container is on. So what a run says with some property, the pattern
// says with a fact that names the property.
import { type Iri, isLiteral, lexicalOf, literal, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { wholeLiteral } from '../fleet/characteristics';
import type { Draft } from '../graph/draft';
import { type Facts, factsFrom } from '../graph/facts';
import { flagOf, one, type Reader, textOf } from '../graph/reader';
import { JOURNEY_KINDS } from '../journey/run';
import { SIDES, type Side } from '../journey/schedule';
import { markedClock } from '../time/format';
import { DAY, MINUTE } from '../time/stamp';
import { parseClock } from '../time/typed-time';
import { rg, t } from '../vocabulary';
import { type Clocks, orderedNumbers, type Pattern, type PatternCall, PLAN_ROLES } from './pattern';

export const CLOCK_TERMS: Record<Side, Iri> = { arrival: rg('arrivalClock'), departure: rg('departureClock') };

/** `08:20 +1`. */
export const clockMark = (ms: number): string => markedClock({ ms, offset: 0 }, undefined, '1970-01-01');

export function readClock(text: string | undefined): number | undefined {
  const clock = text === undefined ? undefined : parseClock(text);
  return clock?.ok ? clock.value.ms + (clock.value.day ?? 0) * DAY : undefined;
}

export function wholeOf(g: Reader, node: Term, predicate: Iri): number | undefined {
  const text = textOf(g, node, predicate) ?? '';
  return /^[+-]?\d+$/.test(text) ? Number(text) : undefined;
}

export const inOrder = (g: Reader, nodes: readonly Term[]) =>
  nodes.toSorted((a, b) => (wholeOf(g, a, rg('partNumber')) ?? 0) - (wholeOf(g, b, rg('partNumber')) ?? 0));

function partsOf(g: Reader, holder: Term, kind: string): Term[] {
  const parts = g.objects(holder, rg('hasPatternPart'));
  return inOrder(
    g,
    parts.filter((part) => textOf(g, part, rg('partKind')) === kind),
  );
}

function factsOf(g: Reader, holder: Term | undefined): Facts {
  if (holder === undefined) return {};
  const stated = g.objects(holder, rg('hasFact')).flatMap((fact) => {
    const values = [...g.objects(fact, rg('factTarget')), ...g.objects(fact, rg('factValue'))];
    return g.objects(fact, rg('factProperty')).map((property) => [property, values] as const);
  });
  return factsFrom([...stated, [rdf('type'), g.objects(holder, rg('partClass'))]]);
}

const factsOfParts = (g: Reader, holder: Term, kind: string) =>
  partsOf(g, holder, kind).map((part) => factsOf(g, part));

function readCall(g: Reader, call: Term): PatternCall {
  const clocks = (side: Side): Clocks =>
    Object.fromEntries(
      PLAN_ROLES.flatMap((role) => {
        const holder = role === 'Planned' ? call : partsOf(g, call, role.toLowerCase())[0];
        const clock = holder === undefined ? undefined : readClock(textOf(g, holder, CLOCK_TERMS[side]));
        return clock === undefined ? [] : [[role, clock]];
      }),
    );
  const minutes = wholeOf(g, call, rg('utcOffset'));
  return {
    place: one(g, call, rg('callPlace')),
    pass: flagOf(g, call, rg('passes')) ?? false,
    depth: wholeOf(g, call, rg('nestingDepth')) ?? 0,
    platform: textOf(g, call, rg('callPlatform')),
    cancelled: flagOf(g, call, rg('cancelledOnward')),
    offset: minutes === undefined ? undefined : minutes * MINUTE,
    arrival: clocks('arrival'),
    departure: clocks('departure'),
    stop: factsOfParts(g, call, 'stop')[0] ?? {},
    sections: factsOfParts(g, call, 'section'),
    services: factsOfParts(g, call, 'service'),
  };
}

export function readPattern(g: Reader, node: Term): Pattern {
  const calls = inOrder(g, g.objects(node, rg('hasCall')));
  const numbers = [...g.objects(node, rg('referenceNumber')), ...g.objects(node, rg('otherNumber'))];
  const compositions = calls.flatMap((call, from) =>
    partsOf(g, call, 'composition').map((part) => ({
      from,
      facts: factsOf(g, part),
      slots: factsOfParts(g, part, 'slot'),
    })),
  );
  const loads = partsOf(g, node, 'load').map((part) => ({
    from: calls.indexOf(one(g, part, rg('loadedAtCall')) ?? ''),
    to: calls.indexOf(one(g, part, rg('unloadedAtCall')) ?? ''),
    facts: factsOf(g, part),
  }));
  return {
    numbers: orderedNumbers(numbers.map(lexicalOf)),
    kind: JOURNEY_KINDS.find((kind) => t(kind) === one(g, node, rg('journeyKind'))) ?? 'PlannedJourney',
    run: factsOf(g, node),
    journey: factsOfParts(g, node, 'journey')[0] ?? {},
    schedule: factsOfParts(g, node, 'schedule')[0] ?? {},
    calls: calls.map((call) => readCall(g, call)),
    trainSet: one(g, node, rg('trainSet')),
    train: { compositions, loads: loads.filter(({ from, to }) => from >= 0 && to >= 0) },
  };
}

function addFacts(draft: Draft, holder: Term, { [rdf('type')]: classes, ...facts }: Facts): void {
  draft.set(holder, rg('partClass'), classes ?? []);
  for (const [property, values] of Object.entries(facts)) {
    const fact = draft.create('fact', rg('PatternFact'));
    draft.add(holder, rg('hasFact'), fact);
    draft.set(fact, rg('factProperty'), property);
    draft.set(fact, rg('factValue'), values.filter(isLiteral));
    draft.set(
      fact,
      rg('factTarget'),
      values.filter((value) => !isLiteral(value)),
    );
  }
}

/** A part that is one of several has its `index` among them. */
function addPart(draft: Draft, holder: Term, kind: string, facts: Facts, index?: number): Term {
  const part = draft.create('part', rg('PatternPart'));
  draft.add(holder, rg('hasPatternPart'), part);
  draft.setText(part, rg('partKind'), kind);
  if (index !== undefined) draft.set(part, rg('partNumber'), wholeLiteral(index + 1));
  addFacts(draft, part, facts);
  return part;
}

function addPartIfAny(draft: Draft, holder: Term, kind: string, facts: Facts): void {
  if (Object.keys(facts).length > 0) addPart(draft, holder, kind, facts);
}

function addCall(draft: Draft, call: PatternCall, index: number): Term {
  const node = draft.create('call', rg('PatternCall'));
  draft.set(node, rg('partNumber'), wholeLiteral(index + 1));
  draft.set(node, rg('callPlace'), call.place);
  draft.setFlag(node, rg('passes'), call.pass || undefined);
  draft.set(node, rg('nestingDepth'), wholeLiteral(call.depth || undefined));
  draft.setText(node, rg('callPlatform'), call.platform);
  draft.setFlag(node, rg('cancelledOnward'), call.cancelled);
  draft.set(node, rg('utcOffset'), wholeLiteral(call.offset && call.offset / MINUTE));
  for (const role of PLAN_ROLES.filter((each) => SIDES.some((side) => each in call[side]))) {
    const holder = role === 'Planned' ? node : addPart(draft, node, role.toLowerCase(), {});
    for (const side of SIDES) {
      const clock = call[side][role];
      if (clock !== undefined) draft.setText(holder, CLOCK_TERMS[side], clockMark(clock));
    }
  }
  addPartIfAny(draft, node, 'stop', call.stop);
  for (const [i, facts] of call.sections.entries()) addPart(draft, node, 'section', facts, i);
  for (const [i, facts] of call.services.entries()) addPart(draft, node, 'service', facts, i);
  return node;
}

export function addPattern(draft: Draft, pattern: Pattern): Term {
  const node = draft.create('pattern', rg('Pattern'));
  const [reference, ...others] = pattern.numbers.map((number) => literal(number));
  draft.set(node, rg('referenceNumber'), reference);
  draft.set(node, rg('otherNumber'), others);
  if (pattern.kind !== 'PlannedJourney') draft.set(node, rg('journeyKind'), t(pattern.kind));
  draft.set(node, rg('trainSet'), pattern.trainSet);
  addFacts(draft, node, pattern.run);
  addPartIfAny(draft, node, 'journey', pattern.journey);
  addPartIfAny(draft, node, 'schedule', pattern.schedule);

  const calls = pattern.calls.map((call, index) => addCall(draft, call, index));
  draft.set(node, rg('hasCall'), calls);
  for (const { from, facts, slots } of pattern.train.compositions) {
    const composition = addPart(draft, calls[from] ?? node, 'composition', facts);
    for (const [i, slot] of slots.entries()) addPart(draft, composition, 'slot', slot, i);
  }
  for (const [i, { from, to, facts }] of pattern.train.loads.entries()) {
    const load = addPart(draft, node, 'load', facts, i);
    draft.set(load, rg('loadedAtCall'), calls[from]);
    draft.set(load, rg('unloadedAtCall'), calls[to]);
  }
  return node;
}

/** Each leads from a pattern, or a part of one, to its own parts. */
export const PATTERN_LINKS = [rg('hasCall'), rg('hasPatternPart'), rg('hasFact')];

/** The pattern and all its parts. */
export function patternNodes(g: Reader, pattern: Term): Set<Term> {
  const nodes = new Set([pattern]);
  for (const node of nodes) for (const link of PATTERN_LINKS) for (const part of g.objects(node, link)) nodes.add(part);
  return nodes;
}

export function deletePattern(draft: Draft, pattern: Term): void {
  for (const node of patternNodes(draft, pattern)) draft.delete(node);
}
