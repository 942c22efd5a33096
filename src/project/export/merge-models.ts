import type { Diagram, Model, Source, TermFacts } from '../../graphol/model';

/** One model with the diagrams of both, under the first one's header. A diagram that is in both stands once. */
export function mergeModels(model: Model, other: Model): Model {
  const terms = { ...model.terms };
  for (const [iri, facts] of Object.entries(other.terms)) terms[iri] = mergeFacts(terms[iri] ?? {}, facts);
  const source = mergeSources(model.source, other.source);
  return {
    ...model,
    prefixes: { ...other.prefixes, ...model.prefixes },
    terms,
    diagrams: other.diagrams.reduce(addDiagram, model.diagrams),
    ...(source && { source }),
  };
}

const union = <T>(a: readonly T[] = [], b: readonly T[] = []): T[] => [
  ...new Map([...a, ...b].map((item) => [JSON.stringify(item), item])).values(),
];

const mergeFacts = (a: TermFacts, b: TermFacts): TermFacts => ({
  ...((a.flags ?? b.flags) && { flags: union(a.flags, b.flags) }),
  ...((a.annotations ?? b.annotations) && { annotations: union(a.annotations, b.annotations) }),
});

function mergeSources(a: Source | undefined, b: Source | undefined): Source | undefined {
  if (!b) return a;
  return {
    ...a,
    drawn: union(a?.drawn, b.drawn),
    kept: union(a?.kept, b.kept),
    rest: union(a?.rest, b.rest),
    undeclared: union(a?.undeclared, b.undeclared),
  };
}

function addDiagram(diagrams: readonly Diagram[], added: Diagram): readonly Diagram[] {
  const drawing = ({ nodes, edges }: Diagram) => JSON.stringify([nodes, edges]);
  if (diagrams.some((known) => known.name.startsWith(added.name) && drawing(known) === drawing(added))) return diagrams;
  const unused = (field: 'id' | 'name', numbered: (n: number) => string) => {
    let value = added[field];
    for (let n = 2; diagrams.some((known) => known[field] === value); n++) value = numbered(n);
    return value;
  };
  return [
    ...diagrams,
    { ...added, id: unused('id', (n) => `d${n}`), name: unused('name', (n) => `${added.name} (${n})`) },
  ];
}
