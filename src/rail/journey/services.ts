import { capital } from '../../base/wording';
import type { Iri, Term } from '../../rdf/term';
import { codesOf } from '../extension/code-lists';
import type { Draft } from '../graph/draft';
import { isA, linked, one, type Reader, wordsOf } from '../graph/reader';
import { readStates, type State } from '../states/state';
import { dul, rg, t } from '../vocabulary';

export interface Service {
  readonly id: Term;
  readonly label: string;
  /** Its latest servicing state. */
  readonly state: State | undefined;
  readonly result: Iri | undefined;
}

export function serviceLabel(g: Reader, service: Term): string {
  const type = one(g, service, t('hasServiceType'));
  return (
    codesOf(g, t('ServiceType')).find(({ value }) => value === type)?.label ??
    (type ? capital(wordsOf(type)) : 'Service')
  );
}

export const servicesAt = (g: Reader, stop: Term | undefined): Service[] =>
  (stop === undefined ? [] : linked(g, stop, dul('isSettingFor')))
    .filter((node) => isA(g, node, t('TrainService')))
    .map((id) => {
      const state = readStates(g, g.subjects(rg('service'), id)).at(-1);
      return { id, label: serviceLabel(g, id), state, result: state?.values[t('hasResult')] };
    });

/** Its results go with it, but for those that a message carries. */
export function deleteService(draft: Draft, service: Term): void {
  for (const state of draft.subjects(rg('service'), service)) {
    if (draft.subjects(t('hasPayload'), state).length === 0) draft.delete(state);
  }
  draft.delete(service);
}

export function deleteStop(draft: Draft, stop: Term): void {
  for (const { id } of servicesAt(draft, stop)) deleteService(draft, id);
  const intervals = draft.objects(stop, t('atTime'));
  draft.set(stop, t('atTime'), undefined);
  draft.delete(stop);
  for (const interval of intervals) draft.release(interval);
}
