import { type Iri, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { type Draft, Refusal } from '../graph/draft';
import { one, type Reader } from '../graph/reader';
import type { Role } from '../time/roles';
import { stampLiteral, type Time } from '../time/stamp';
import { dul, t } from '../vocabulary';
import { STATE_KINDS, type StateKind } from './kinds';
import { untie } from './ties';

export interface When {
  readonly from: Time;
  /** With an end it is an interval; without, it holds until the next state like it. */
  readonly to?: Time | undefined;
  readonly issued?: Time | undefined;
}

export interface StateFacts extends When {
  readonly kind: StateKind;
  readonly role: Role;
  /** By the predicates of the kind's fields. */
  readonly values?: Readonly<Record<Iri, Term | undefined>>;
}

export const decimal = (value: number): Term =>
  literal(value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 9 }), xsd('decimal'));

export const isSent = (g: Reader, state: Term): boolean => g.subjects(t('hasPayload'), state).length > 0;

/** What a message carries never changes, or opening that message again would contradict it. */
export function refuseIfSent(draft: Draft, state: Term): void {
  if (isSent(draft, state))
    throw new Refusal(
      'A message carries this state, so it stays as it is. Add a newer state, or delete the message first.',
    );
}

export function setStateTime(draft: Draft, state: Term, { from, to, issued }: When): void {
  if (to && to.ms < from.ms) throw new Refusal('The end is before the beginning.');
  const predicates = [t('hasOperationalInstant'), t('hasOperationalInterval'), dul('hasTimeInterval')];
  const old = predicates.flatMap((predicate) => draft.objects(state, predicate));
  for (const predicate of predicates) draft.set(state, predicate, undefined);
  const node = to ? draft.create('interval', t('OperationalInterval')) : draft.instant(from);
  if (to) {
    draft.set(node, t('hasBeginning'), draft.instant(from));
    draft.set(node, t('hasEnd'), draft.instant(to));
  }
  draft.set(node, t('issuedAt'), issued && stampLiteral(issued));
  draft.set(state, t(to ? 'hasOperationalInterval' : 'hasOperationalInstant'), node);
  for (const each of old) draft.release(each);
}

/** `when` is left out where the time stays. A state that is given a time is tied by that time from then on. */
export function updateState(
  draft: Draft,
  state: Term,
  { role, values = {} }: Pick<StateFacts, 'role' | 'values'>,
  when?: When,
): void {
  refuseIfSent(draft, state);
  draft.set(state, t('hasTemporalRole'), t(role));
  for (const [predicate, value] of Object.entries(values)) draft.set(state, predicate, value);
  if (!when) return;
  untie(draft, state);
  setStateTime(draft, state, when);
}

/** A state that belongs to nothing yet. */
export function createState(draft: Draft, facts: StateFacts): Term {
  const state = draft.create('state', STATE_KINDS[facts.kind].type);
  updateState(draft, state, facts, facts);
  return state;
}

export function ensureTrain(draft: Draft, run: Term): Term {
  const train = one(draft, run, t('hasTrain')) ?? draft.create('train', t('Train'));
  draft.add(run, t('hasTrain'), train);
  return train;
}

/** A state of the run, or of its train, which is made if it has none. */
export function addState(draft: Draft, run: Term, facts: StateFacts): Term {
  const state = createState(draft, facts);
  if (STATE_KINDS[facts.kind].of === 'run') draft.set(state, t('isStateOfTrainRun'), run);
  else draft.add(ensureTrain(draft, run), t('hasTrainState'), state);
  return state;
}

export function deleteState(draft: Draft, state: Term): void {
  refuseIfSent(draft, state);
  draft.delete(state);
}
