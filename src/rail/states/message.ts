import { Graph } from '../../rdf/graph';
import { type Iri, isBlank, isLiteral, literal, type Term, type Triple } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { subpropertiesOf } from '../extension/subproperties';
import { ridOfPayload } from '../fleet/rid-on-stock';
import type { Draft } from '../graph/draft';
import { INVERSES, linked, membersOf, one, type Reader, textOf } from '../graph/reader';
import { isRun, runsOfTrain } from '../journey/run';
import { stampLiteral, stampOf, type Time } from '../time/stamp';
import { dul, rg, t } from '../vocabulary';
import { readStates, type State } from './state';
import { TIE_TERMS } from './ties';

export interface MessageFacts {
  /** A run, a wagon or a load unit. */
  readonly about: Term | undefined;
  readonly sender: string | undefined;
  readonly time: Time | undefined;
  readonly comment?: string | undefined;
  /** A PNG file, in base 64. */
  readonly image?: string | undefined;
}

export interface Message extends MessageFacts {
  readonly id: Term;
  readonly states: readonly State[];
}

function readMessage(g: Reader, id: Term): Message {
  const image = one(g, id, rg('image'));
  const content = image && one(g, image, t('hasImageContent'));
  return {
    id,
    about: one(g, id, t('hasReferenceObject')),
    sender: textOf(g, id, t('reportedBy')),
    time: stampOf(g, id, t('reportedAt')),
    comment: textOf(g, id, t('hasComment')),
    image: content && textOf(g, content, t('asPNG')),
    states: readStates(g, g.objects(id, t('hasPayload'))),
  };
}

/** The newest first. */
export const allMessages = (g: Reader): Message[] =>
  membersOf(g, t('TransportCollaborationMessage'))
    .map((id) => readMessage(g, id))
    .sort((a, b) => (b.time?.ms ?? 0) - (a.time?.ms ?? 0));

export function addMessage(draft: Draft, state: Term, { about, sender, time, comment, image }: MessageFacts): void {
  const message = draft.create('message', t('TransportCollaborationMessage'));
  draft.set(message, t('hasPayload'), state);
  draft.set(message, t('hasReferenceObject'), about);
  draft.setText(message, t('messageID'), message.slice(message.lastIndexOf('-') + 1));
  draft.setText(message, t('reportedBy'), sender);
  draft.setText(message, t('hasComment'), comment);
  draft.set(message, t('reportedAt'), stampLiteral(time ?? draft.now));
  if (image) {
    const [picture, content] = [draft.create('image', t('Image')), draft.create('content', t('ContentLocation'))];
    draft.set(content, t('asPNG'), literal(image, xsd('base64Binary')));
    draft.set(picture, t('hasImageContent'), content);
    draft.set(message, rg('image'), picture);
  }
  // A blank node would be a new one each time that the message is opened.
  for (const blank of new Set(messageTriples(draft, message).flat().filter(isBlank))) {
    const named = draft.create('node');
    for (const [predicate, objects] of draft.outgoing(blank)) draft.set(named, predicate, objects);
    for (const [holder, predicate] of draft.references(blank)) draft.add(holder, predicate, named);
    draft.delete(blank);
  }
}

/** A run goes by its numbers and date; its timetable, which may have changed by the time the message is read, stays behind. */
const OF_A_RUN = new Set([
  rdf('type'),
  ...['hasOTN', 'referenceOTN', 'trainDepartureDate', 'hasTrain'].map((name) => t(name)),
]);
const NOT_FOLLOWED = new Set<Iri>([
  t('hasTrainState'),
  t('isOperationalLocationOf'),
  dul('hasSetting'),
  t('realizesPlannedJourneyOrPath'),
  // A tie follows the timetable, which a message does not hold.
  ...TIE_TERMS,
]);

function messageTriples(g: Reader, message: Term): Triple[] {
  const [triples, nodes] = [[] as Triple[], new Set([message])];
  const subproperties = subpropertiesOf(extensionOf(g));
  const say = (triple: Triple) => {
    const [node, predicate, value] = triple;
    const stating = subproperties.below(predicate).filter((own) => g.objects(node, own).includes(value));
    triples.push(...(stating.length > 0 ? stating.map((own): Triple => [node, own, value]) : [triple]));
    nodes.add(triple[0]);
    if (!isLiteral(triple[2]) && triple[1] !== rdf('type')) nodes.add(triple[2]);
  };
  for (const state of g.objects(message, t('hasPayload'))) {
    for (const predicate of [t('isStateOfTrainRun'), dul('isSettingFor')])
      for (const node of linked(g, state, predicate)) say([state, predicate, node]);
    for (const train of g.subjects(t('hasTrainState'), state)) {
      say([train, t('hasTrainState'), state]);
      const runs = runsOfTrain(g, train);
      if (runs.length === 1 && runs[0]) nodes.add(runs[0]);
    }
  }
  for (const node of nodes) {
    const run = isRun(g, node);
    for (const [predicate, objects] of g.outgoing(node)) {
      const isFollowed = ![predicate, ...subproperties.above(predicate)].some((each) => NOT_FOLLOWED.has(each));
      if (run ? OF_A_RUN.has(predicate) : isFollowed) for (const object of objects) say([node, predicate, object]);
    }
    for (const part of g.subjects(INVERSES.get(t('hasSchedulePart')) ?? '', node)) nodes.add(part);
  }
  return triples;
}

/** The message with all that a receiver needs to make sense of it. Every node has an IRI, so merging it twice adds it once. */
export const messageGraph = (g: Reader, message: Term): Graph =>
  Graph.of(messageTriples(g, message)).apply(ridOfPayload(g, g.objects(message, t('hasPayload'))));
