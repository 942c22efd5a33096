import type { Iri } from '../../rdf/term';
import { rg, t } from '../vocabulary';

export interface Choice {
  readonly value: Iri;
  readonly label: string;
}

const choices = (space: (name: string) => Iri, labels: Record<string, string>): Choice[] =>
  Object.entries(labels).map(([name, label]) => ({ value: space(name), label }));

export const SERVICE_TYPES = choices(t, { customs: 'Customs', brakeCheck: 'Brake check', Maintenance: 'Maintenance' });
export const RESULTS = choices(t, {
  Planned: 'Planned',
  Ongoing: 'Ongoing',
  Success: 'Success',
  Failure: 'Failure',
  Interrupted: 'Interrupted',
});
const EVENTS = choices(rg, { Arrival: 'Arrival', Departure: 'Departure', Pass: 'Pass' });
export const CUSTOMS = choices(t, {
  Pending: 'Pending',
  PreCleared: 'Pre-cleared',
  Inspected: 'Inspected',
  Cleared: 'Cleared',
});

export type StateField = { readonly label: string; readonly predicate: Iri } & (
  | { readonly type: 'place' | 'position' | 'journey' | 'formation' | 'service' }
  | { readonly type: 'choice'; readonly choices: readonly Choice[]; readonly list?: Iri }
  | { readonly type: 'number'; readonly unit: string }
  | { readonly type: 'flag'; readonly yes: string; readonly no: string; readonly optional?: boolean }
);

interface KindOfState {
  readonly type: Iri;
  /** What it is a state of. */
  readonly of: 'run' | 'train' | 'load';
  readonly fields: readonly StateField[];
}

const kind = (type: string, of: KindOfState['of'], ...fields: StateField[]): KindOfState => ({
  type: t(type),
  of,
  fields,
});
const measure = (label: string, name: string, unit: string): StateField => ({
  type: 'number',
  label,
  predicate: t(name),
  unit,
});

/** One table for reading, checking, the forms and the timeline. */
export const STATE_KINDS = {
  location: kind(
    'TrainLocationState',
    'run',
    { type: 'place', label: 'Place', predicate: t('atOperationalLocation') },
    { type: 'choice', label: 'Event', predicate: rg('event'), choices: EVENTS },
  ),
  journey: kind('TrainJourneyState', 'run', { type: 'journey', label: 'Journey', predicate: t('hasJourney') }),
  customs: kind('TrainCustomsState', 'run', {
    type: 'choice',
    label: 'Status',
    predicate: t('hasCustomsStatus'),
    choices: CUSTOMS,
    list: t('CustomsStatus'),
  }),
  motion: kind('TrainMotionState', 'train', {
    type: 'flag',
    label: 'Motion',
    predicate: t('isStationary'),
    yes: 'Standing',
    no: 'Moving',
  }),
  speed: kind('TrainSpeedState', 'train', measure('Speed', 'hasSpeed', 'km/h')),
  mass: kind('TrainMassState', 'train', measure('Mass', 'hasMassInTons', 't')),
  length: kind('TrainLengthState', 'train', measure('Length', 'hasLengthInMeters', 'm')),
  position: kind('TrainGPSPositionState', 'train', {
    type: 'position',
    label: 'Latitude, longitude',
    predicate: t('asWKT'),
  }),
  composition: kind(
    'TrainCompositionState',
    'train',
    { type: 'formation', label: 'Vehicles', predicate: t('hasComposition') },
    {
      type: 'flag',
      label: 'Validation',
      predicate: t('compositionValidationPassed'),
      yes: 'Validated',
      no: 'Failed validation',
      optional: true,
    },
  ),
  servicing: kind(
    'TrainServicingState',
    'train',
    { type: 'service', label: 'Service', predicate: rg('service') },
    { type: 'choice', label: 'Result', predicate: t('hasResult'), choices: RESULTS, list: t('TrainServicingResult') },
  ),
  load: kind('LoadState', 'load'),
  // For the user's own kinds that fall under none of the above.
  ownOfRun: kind('TrainRunState', 'run'),
  ownOfTrain: kind('TrainState', 'train'),
};

export type StateKind = keyof typeof STATE_KINDS;

/** The kinds of the railway model. */
export const KIND_NAMES = Object.keys(STATE_KINDS).filter((name) => !name.startsWith('own')) as StateKind[];
