import { distance } from 'fastest-levenshtein';
import { type Finding, warning } from '../../base/finding';
import { byIdentity } from '../../base/memo';
import { counted } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import type { TermKind } from '../../graphol/model';
import { isBuiltIn } from '../../owl/signature';
import { isOwnTerm } from '../../rail/extension/railway-terms';
import { rg } from '../../rail/vocabulary';
import type { Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri, isIri, type Term, type Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { outlineOf, triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type Module, type Project, titleOf } from '../project';
import { uncheckedTerms } from './unchecked-terms';

export interface UsedTerms {
  readonly classes: ReadonlySet<Term>;
  readonly properties: ReadonlySet<Term>;
  /** What an operator's own field links to, where the data says nothing about it: a code, as a rule. */
  readonly values: ReadonlySet<Term>;
}

const mentionedIn = byIdentity((triples: readonly Triple[]) => new Set(triples.flat()));

type Use = keyof UsedTerms;

const USES: Readonly<Record<Use, { readonly noun: string; readonly kinds: readonly TermKind[] }>> = {
  classes: { noun: 'class', kinds: ['concept'] },
  properties: { noun: 'property', kinds: ['role', 'attribute'] },
  values: { noun: 'value', kinds: ['individual'] },
};

/** The terms of the data that nothing defines: a warning where they are in a module's namespace, else a note. */
export function unknownTerms(used: UsedTerms, project: Project, graph: ModuleGraph): Finding[] {
  const { data } = project;
  // The app writes the bundled model's terms also where another module stands in for it, so those are no mistake.
  const isKnown = (iri: Iri) =>
    graph.all.some((module) => mentionedIn(triplesOf(module)).has(iri)) || data.objects(iri, rdf('type')).length > 0;
  const bundled = graph.all.filter(({ kind }) => kind === 'bundled');
  const findings = new Map<Iri, Finding>();
  const homeless: Iri[] = [];
  for (const use of Object.keys(USES) as Use[]) {
    for (const iri of used[use]) {
      if (!isIri(iri) || isBuiltIn(iri) || findings.has(iri) || isKnown(iri)) continue;
      // The railway's own code lists have a rule of their own.
      if (use === 'values' && !isOwnTerm(iri)) continue;
      const claimants = graph.claimantsOf(iri);
      const homes = claimants.length === 0 && iri.startsWith(rg()) ? bundled : claimants;
      if (homes.length > 0) findings.set(iri, findingOn(iri, use, homes, data, graph));
      else if (use !== 'values') homeless.push(iri);
    }
  }
  return [...findings.values(), ...uncheckedTerms(homeless, project)].sort((a, b) => compareText(a.focus, b.focus));
}

function usesOf(iri: Iri, use: Use, data: Graph): Triple[] {
  if (use === 'properties') {
    return Array.from(data.nodes()).flatMap(([subject, links]) =>
      (links.get(iri) ?? []).map((value): Triple => [subject, iri, value]),
    );
  }
  return [...data.incoming(iri)]
    .filter(([predicate]) => (predicate === rdf('type')) === (use === 'classes'))
    .flatMap(([predicate, subjects]) => subjects.map((subject): Triple => [subject, predicate, iri]));
}

function findingOn(iri: Iri, use: Use, homes: readonly Module[], data: Graph, graph: ModuleGraph): Finding {
  const uses = usesOf(iri, use, data);
  const lack = `${homes.map(titleOf).join(' or ')} has no ${USES[use].noun} “${localName(iri)}”`;
  const message = `${lack}, which the data uses ${uses.length === 1 ? 'once' : counted(uses.length, 'time')}.`;
  const nearest = nearestTo(iri, USES[use].kinds, homes, graph);
  if (!nearest) return warning('unknown-term', iri, message);
  const name = localName(nearest);
  const hint = name === localName(iri) ? 'It has one of that name under another address.' : `The nearest is “${name}”.`;
  const add = uses.map(
    ([subject, predicate, value]): Triple =>
      use === 'properties' ? [subject, nearest, value] : [subject, predicate, nearest],
  );
  return {
    ...warning('unknown-term', iri, `${message} ${hint}`),
    fix: { label: `Change to ${name}`, change: { remove: uses, add } },
  };
}

/** A name is near if at most half of the longer one differs, or if it holds the unknown one. */
function nearestTo(
  iri: Iri,
  kinds: readonly TermKind[],
  homes: readonly Module[],
  graph: ModuleGraph,
): Iri | undefined {
  const wanted = localName(iri).toLowerCase();
  const scored = homes
    .flatMap((module) => outlineOf(module).terms)
    .filter(
      (term) =>
        kinds.some((kind) => kind === term.kind) &&
        graph.claimantsOf(term.iri).some((module) => homes.includes(module)),
    )
    .map((term) => ({ iri: term.iri, name: localName(term.iri).toLowerCase() }))
    .map((term) => ({ ...term, gap: distance(wanted, term.name) }))
    .filter(({ name, gap }) => gap <= Math.max(name.length, wanted.length) / 2 || name.includes(wanted));
  const isBeside = (other: Iri) => Number(namespaceOf(other) === namespaceOf(iri));
  return scored.sort((a, b) => a.gap - b.gap || isBeside(b.iri) - isBeside(a.iri) || compareText(a.iri, b.iri))[0]?.iri;
}
