import type { Links } from '../../rdf/graph';
import type { Iri, Term } from '../../rdf/term';
import type { OwnKind } from '../extension/extension';
import { ownKindsOf, ownKindText } from '../extension/kinds';
import { linked, one, type Reader, typesOf } from '../graph/reader';
import { BY_TRUST, issuedMs, type Role, roleOf } from '../time/roles';
import { type Interval, intervalOf, timeOf } from '../time/stamp';
import { dul, t } from '../vocabulary';
import { KIND_NAMES, STATE_KINDS, type StateKind } from './kinds';

export interface State extends Interval {
  readonly id: Term;
  readonly kind: StateKind;
  /** Its own kind, else `kind`. */
  readonly noun: string;
  readonly role: Role;
  /** It has an interval; else it holds from an instant until the next state like it. */
  readonly lasts: boolean;
  /** When its time was issued; minus infinity where that is not known. */
  readonly issued: number;
  readonly values: Readonly<Record<Iri, Term | undefined>>;
}

const BY_TYPE = new Map<Term, StateKind>([
  ...KIND_NAMES.map((kind) => [STATE_KINDS[kind].type, kind] as const),
  [t('TrainGPSPosition'), 'position'],
]);

/** How a state of an own kind is read and made. */
export const kindBehind = ({ base }: OwnKind): StateKind =>
  BY_TYPE.get(base) ?? (base === t('TrainState') ? 'ownOfTrain' : 'ownOfRun');

export function kindOf(g: Reader, node: Term): StateKind | undefined {
  for (const type of typesOf(g, node)) if (BY_TYPE.has(type)) return BY_TYPE.get(type);
  const own = ownKindsOf(g, node).find(({ family }) => family === 'state');
  return own && kindBehind(own);
}

/** Its own kind, such as "temperature", else its kind. */
export const stateNoun = (g: Reader, node: Term): string | undefined => ownKindText(g, node) ?? kindOf(g, node);

const GENERAL = new Set(
  ['Operational', 'TrainRun', 'Train', 'Administrative', 'Carrier'].map((name) => t(`${name}State`)),
);

export const isState = (g: Reader, node: Term, links: Links = g.outgoing(node)): boolean =>
  links.has(t('hasTemporalRole')) || typesOf(g, node).some((type) => BY_TYPE.has(type) || GENERAL.has(type));

export const intervalNode = (g: Reader, state: Term) =>
  one(g, state, t('hasOperationalInterval')) ?? one(g, state, dul('hasTimeInterval'));

function readState(g: Reader, id: Term): State | undefined {
  const kind = kindOf(g, id);
  if (!kind) return undefined;
  const [interval, instant] = [intervalNode(g, id), one(g, id, t('hasOperationalInstant'))];
  return {
    id,
    kind,
    noun: ownKindText(g, id) ?? kind,
    role: roleOf(g, id, t('hasTemporalRole')) ?? 'Planned',
    lasts: interval !== undefined,
    issued: issuedMs(g, interval ?? instant),
    ...(interval === undefined ? { from: timeOf(g, instant) } : intervalOf(g, interval)),
    values: Object.fromEntries(STATE_KINDS[kind].fields.map(({ predicate }) => [predicate, one(g, id, predicate)])),
  };
}

export const isReport = ({ role }: State): boolean => role === 'Actual' || role === 'Forecast';

export const startOf = (state: State): number => (state.from ?? state.to)?.ms ?? 0;

/** In the order of time, then of issue. */
export const readStates = (g: Reader, ids: Iterable<Term>): State[] =>
  [...ids].flatMap((id) => readState(g, id) ?? []).sort((a, b) => startOf(a) - startOf(b) || a.issued - b.issued || 0);

export const statesOfRun = (g: Reader, run: Term): State[] => readStates(g, linked(g, run, t('hasTrainRunState')));

export const statesOfTrain = (g: Reader, train: Term | undefined): State[] =>
  train === undefined ? [] : readStates(g, g.objects(train, t('hasTrainState')));

/** Of sorted states of one kind and subject, the one that holds at `ms`: actual, else forecast, else planned. */
export function inForce<S extends State>(states: readonly S[], ms: number): S | undefined {
  for (const role of BY_TRUST) {
    const begun = states.filter((state) => state.role === role && state.from && state.from.ms <= ms);
    const holding = begun.findLast((state, i) =>
      state.lasts ? state.to && ms <= state.to.ms : i === begun.length - 1,
    );
    if (holding) return holding;
  }
  return undefined;
}

/** Whether a later state like `b` ends `a`. Each own kind that the railway model has no name for is a kind to itself. */
export const areAlike = (a: State, b: State): boolean =>
  a.kind === b.kind && a.role === b.role && (KIND_NAMES.includes(a.kind) || a.noun === b.noun);
