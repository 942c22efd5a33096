import type { Finding } from '../base/finding';
import type { Graph } from '../rdf/graph';
import { compareText, type Term } from '../rdf/term';
import { asStated } from './graph/draft';
import type { Reader } from './graph/reader';
import { Tracker } from './graph/tracker';
import { runLabel } from './journey/run';
import type { Course } from './network/course';
import { inItsRun } from './rules/describe';
import { SHAPES, shapeOf } from './rules/rule';
import { RULES } from './rules/rules';
import { soundSubjects } from './rules/sound';
import { withSeries } from './series/check/with-series';

const NODE_CHECKS = new Map(
  SHAPES.map((shape) => [
    shape,
    RULES.flatMap((rule) => (rule.on === 'node' && rule.shapes.includes(shape) ? [rule.check] : [])),
  ]),
);

function findingsOn(graph: Graph, reader: Reader, node: Term): Finding[] {
  const findings: Finding[] = [];
  for (const check of NODE_CHECKS.get(shapeOf(graph, node)) ?? []) check(reader, node, findings);
  return findings.map((finding) => inItsRun(reader, finding));
}

/** A course keeps its identity until its run, its train or the net changes. */
const checkedCourses = new WeakMap<Course, readonly Finding[]>();

function findingsOnCourse(graph: Graph, course: Course): readonly Finding[] {
  const findings =
    checkedCourses.get(course) ??
    RULES.flatMap((rule) => (rule.on === 'course' ? rule.check(course, graph) : [])).map((finding) => ({
      ...finding,
      message: `Run ${runLabel(course.run)}: ${finding.message}`,
    }));
  checkedCourses.set(course, findings);
  return findings;
}

function withStatedFix(graph: Graph, finding: Finding): Finding {
  const { fix } = finding;
  return fix ? { ...finding, fix: { ...fix, change: asStated(graph, fix.change) } } : finding;
}

/** The findings on nodes, then those of the other rules, which leave out the runs in which a cause is found already. */
function allFindings(graph: Graph, found: ReadonlyMap<Term, Finding[]>): Finding[] {
  const onNodes = [...found].sort(([a], [b]) => compareText(a, b)).flatMap(([, findings]) => findings);
  const { courses, bookings } = soundSubjects(graph, onNodes);
  return [
    ...onNodes,
    ...courses.flatMap((course) => findingsOnCourse(graph, course)),
    ...RULES.flatMap((rule) => (rule.on === 'traffic' ? rule.check(courses) : [])),
    ...bookings.flatMap((booking) =>
      RULES.flatMap((rule) => (rule.on === 'booking' ? rule.check(booking, graph) : [])),
    ),
  ].map((finding) => withStatedFix(graph, finding));
}

/** A check that remembers the graph it saw last, and looks again only at the nodes whose rules read something that changed. */
export function journeyChecker(): (graph: Graph) => Finding[] {
  const tracker = new Tracker(true);
  const found = new Map<Term, Finding[]>();
  return withSeries((graph) => {
    const stale = tracker.advance(graph);
    if (!stale) found.clear();
    for (const node of stale ?? graph.terms()) {
      const findings = findingsOn(graph, tracker.reader(node), node);
      if (findings.length > 0) found.set(node, findings);
      else found.delete(node);
    }
    return allFindings(graph, found);
  });
}

function checkEveryNode(graph: Graph): Finding[] {
  const found = new Map<Term, Finding[]>();
  for (const node of graph.terms()) {
    const findings = findingsOn(graph, graph, node);
    if (findings.length > 0) found.set(node, findings);
  }
  return allFindings(graph, found);
}

/** The same findings, sooner, for a graph that will not be edited. */
export const checkJourneysOnce = (graph: Graph): Finding[] => withSeries(checkEveryNode)(graph);

export const checkJourneys = journeyChecker();
