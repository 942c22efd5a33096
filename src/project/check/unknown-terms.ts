import { distance } from 'fastest-levenshtein';
import { type Finding, warning } from '../../base/finding';
import { byIdentity } from '../../base/memo';
import { counted } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import type { TermKind } from '../../graphol/model';
import { isBuiltIn } from '../../owl/signature';
import { rg } from '../../rail/vocabulary';
import type { Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri, isIri, type Term, type Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { outlineOf, triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type Module, titleOf } from '../project';

export interface UsedTerms {
  readonly classes: ReadonlySet<Term>;
  readonly properties: ReadonlySet<Term>;
}

const mentionedIn = byIdentity((triples: readonly Triple[]) => new Set(triples.flat()));

/** The classes and properties of the data that are in a module's namespace, and that nothing defines. */
export function unknownTerms(used: UsedTerms, data: Graph, graph: ModuleGraph): Finding[] {
  // The app writes the bundled model's terms also where another module stands in for it, so those are no mistake.
  const isKnown = (iri: Iri) =>
    graph.all.some((module) => mentionedIn(triplesOf(module)).has(iri)) || data.objects(iri, rdf('type')).length > 0;
  const bundled = graph.all.filter(({ kind }) => kind === 'bundled');
  const findings: Finding[] = [];
  for (const iri of new Set([...used.classes, ...used.properties])) {
    if (!isIri(iri) || isBuiltIn(iri)) continue;
    const claimants = graph.claimantsOf(iri);
    const homes = claimants.length === 0 && iri.startsWith(rg()) ? bundled : claimants;
    if (homes.length > 0 && !isKnown(iri)) findings.push(findingOn(iri, used.classes.has(iri), homes, data, graph));
  }
  return findings.sort((a, b) => compareText(a.focus, b.focus));
}

function findingOn(iri: Iri, isClass: boolean, homes: readonly Module[], data: Graph, graph: ModuleGraph): Finding {
  const uses = isClass
    ? data.subjects(rdf('type'), iri).map((member): Triple => [member, rdf('type'), iri])
    : Array.from(data.nodes()).flatMap(([subject, links]) =>
        (links.get(iri) ?? []).map((value): Triple => [subject, iri, value]),
      );
  const lack = `${homes.map(titleOf).join(' or ')} has no ${isClass ? 'class' : 'property'} “${localName(iri)}”`;
  const message = `${lack}, which the data uses ${uses.length === 1 ? 'once' : counted(uses.length, 'time')}.`;
  const nearest = nearestTo(iri, isClass ? ['concept'] : ['role', 'attribute'], homes, graph);
  if (!nearest) return warning('unknown-term', iri, message);
  const name = localName(nearest);
  const hint = name === localName(iri) ? 'It has one of that name under another address.' : `The nearest is “${name}”.`;
  const add = uses.map(
    ([subject, predicate, value]): Triple => (isClass ? [subject, predicate, nearest] : [subject, nearest, value]),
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
    .filter((term) => kinds.includes(term.kind) && graph.claimantsOf(term.iri).some((module) => homes.includes(module)))
    .map((term) => ({ iri: term.iri, name: localName(term.iri).toLowerCase() }))
    .map((term) => ({ ...term, gap: distance(wanted, term.name) }))
    .filter(({ name, gap }) => gap <= Math.max(name.length, wanted.length) / 2 || name.includes(wanted));
  const isBeside = (other: Iri) => Number(namespaceOf(other) === namespaceOf(iri));
  return scored.sort((a, b) => a.gap - b.gap || isBeside(b.iri) - isBeside(a.iri) || compareText(a.iri, b.iri))[0]?.iri;
}
