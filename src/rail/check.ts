import type { Finding } from '../base/finding';
import type { Graph } from '../rdf/graph';
import { compareText, type Term } from '../rdf/term';
import type { Reader } from './graph/reader';
import { Tracker } from './graph/tracker';
import { checkNesting } from './rules/chain';
import { inItsRun } from './rules/describe';
import { checkFeasibility } from './rules/feasibility';
import { checkRegistration } from './rules/fleet';
import { checkLine } from './rules/net';
import { checkCodes, checkInterval, checkPresence, checkVersion, type Rule } from './rules/records';
import { checkLoadUnit, checkRun, checkTrain, checkVehicle } from './rules/runs';
import { checkSchedule } from './rules/schedule';
import { checkValues } from './rules/values';
import { t, time } from './vocabulary';

const RULES: readonly Rule[] = [
  checkValues,
  checkPresence,
  checkNesting,
  checkSchedule,
  checkInterval,
  checkVersion,
  checkCodes,
  checkRun,
  checkTrain,
  checkVehicle,
  checkLoadUnit,
  checkLine,
  checkRegistration,
];

/** Instants and sections are most of the nodes, and few rules can apply to them. */
function rulesFor(graph: Graph, node: Term): readonly Rule[] {
  const links = graph.outgoing(node);
  if (links.has(time('inXSDDateTimeStamp'))) return [checkValues];
  if (links.has(t('hasBeginning'))) return [checkValues, checkInterval];
  if (links.has(t('hasOperationalLocation'))) return [checkValues, checkNesting];
  if (links.has(t('hasOrigin'))) return [checkValues, checkPresence, checkNesting, checkSchedule, checkVersion];
  return RULES;
}

function findingsOn(graph: Graph, reader: Reader, node: Term): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rulesFor(graph, node)) rule(reader, node, findings);
  return findings.map((finding) => inItsRun(reader, finding));
}

/** The rules on the net and the fleet come last, and leave out the runs in which the others found a cause. */
function withFeasibility(graph: Graph, found: ReadonlyMap<Term, Finding[]>): Finding[] {
  const onNodes = [...found].sort(([a], [b]) => compareText(a, b)).flatMap(([, findings]) => findings);
  return [...onNodes, ...checkFeasibility(graph, onNodes)];
}

/** A check that remembers the graph it saw last, and looks again only at the nodes whose rules read something that changed. */
export function journeyChecker(): (graph: Graph) => Finding[] {
  const tracker = new Tracker(true);
  const found = new Map<Term, Finding[]>();
  return (graph) => {
    const stale = tracker.advance(graph);
    if (!stale) found.clear();
    for (const node of stale ?? graph.terms()) {
      const findings = findingsOn(graph, tracker.reader(node), node);
      if (findings.length > 0) found.set(node, findings);
      else found.delete(node);
    }
    return withFeasibility(graph, found);
  };
}

/** The same findings, sooner, for a graph that will not be edited. */
export function checkJourneysOnce(graph: Graph): Finding[] {
  const found = new Map<Term, Finding[]>();
  for (const node of graph.terms()) {
    const findings = findingsOn(graph, graph, node);
    if (findings.length > 0) found.set(node, findings);
  }
  return withFeasibility(graph, found);
}

/** Every rule of `docs/rules.md`. */
export const checkJourneys = journeyChecker();
