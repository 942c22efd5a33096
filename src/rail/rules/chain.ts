import { error, type Finding } from '../../base/finding';
import { capital } from '../../base/wording';
import type { Term, Triple } from '../../rdf/term';
import { linked, type Reader } from '../graph/reader';
import { MAX_DEPTH, type Section } from '../journey/schedule';
import { t } from '../vocabulary';
import { describe, triplesOf, withFix } from './describe';
import { headsLoop, isOnLoop } from './loops';
import type { NodeCheck } from './rule';

export const parentsOf = (g: Reader, node: Term) => linked(g, node, t('inJourneySchedule'));

const containsItself = (g: Reader, node: Term): boolean => isOnLoop(g, node, t('inJourneySchedule'));

export const checkNesting: NodeCheck = (g, node, findings) => {
  if (headsLoop(g, node, t('inJourneySchedule'))) {
    findings.push(error('nesting-cycle', node, `${capital(describe(g, node))} contains itself.`));
  } else if (parentsOf(g, node).length > 1 && !containsItself(g, node)) {
    findings.push(error('chain-broken', node, `${capital(describe(g, node))} is part of more than one schedule.`));
  }
};

export function brokenChain(g: Reader, { id, parts }: Section): Finding {
  if (parts.length === 0)
    return error(
      'chain-broken',
      id,
      `${capital(describe(g, id))} nests more than ${MAX_DEPTH} deep, which is as far as is read.`,
    );
  const own = new Set(parts.map((part) => part.id));
  const neighbours = (part: Term) => [linked(g, part, t('nextSection')), linked(g, part, t('previousSection'))];
  const outward = [...own].find((part) =>
    neighbours(part)
      .flat()
      .some((other) => !own.has(other)),
  );
  const branch = [...own].find((part) => neighbours(part).some((others) => others.length > 1));
  const heads = [...own].filter((part) => neighbours(part)[1]?.length === 0);
  let cause = 'they form a loop';
  if (outward) cause = `${describe(g, outward)} is linked to one outside it`;
  else if (branch) cause = `they branch at ${describe(g, branch)}`;
  else if (heads.length > 1) cause = `nothing leads to ${describe(g, heads[1] ?? id)}`;
  const finding = error('chain-broken', id, `The sections of ${describe(g, id)} are not one chain: ${cause}.`);
  if (!parts.every((part, i) => i === 0 || parts[i - 1]?.arrival.place === part.departure.place)) return finding;
  const remove = [...own].flatMap((part) =>
    [t('nextSection'), t('previousSection')].flatMap((link) => [
      ...triplesOf(g, part, link),
      ...g.subjects(link, part).map((other): Triple => [other, link, part]),
    ]),
  );
  const add = parts.slice(1).map((part, i): Triple => [parts[i]?.id ?? id, t('nextSection'), part.id]);
  return withFix(finding, 'Link them in travel order', remove, add);
}
