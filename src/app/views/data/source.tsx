import { useState } from 'react';
import { description } from '../../../project/forms/edits';
import { queryPrefixes } from '../../../project/query-prefixes';
import { railLayout } from '../../../rail/json-layout';
import { Graph } from '../../../rdf/graph';
import { writeJsonLd } from '../../../rdf/jsonld-writer';
import type { Term } from '../../../rdf/term';
import { writeTurtle } from '../../../rdf/turtle-writer';
import { useProject } from '../../store/project';
import { Tabs } from '../../ui/tabs';

const SYNTAXES = [
  { value: 'turtle', label: 'Turtle' },
  { value: 'jsonld', label: 'JSON-LD' },
];

/** The individual as an export would write it. */
export function Source({ individual, schema }: { readonly individual: Term; readonly schema: Graph }) {
  const project = useProject((whole) => whole);
  const [syntax, setSyntax] = useState('turtle');
  const graph = Graph.of([project.data, schema].flatMap((source) => description(source, individual)));
  const prefixes = queryPrefixes(project);
  const text =
    syntax === 'turtle'
      ? writeTurtle(graph, prefixes, { onlyUsedPrefixes: true })
      : contextLast(writeJsonLd(graph, railLayout, prefixes));
  return (
    <Tabs label="Syntax" value={syntax} tabs={SYNTAXES} onChange={setSyntax}>
      <textarea className="source mono" aria-label="Source of the individual" readOnly value={text} />
    </Tabs>
  );
}

/** The context is long, and the same for every individual. */
function contextLast(jsonLd: string): string {
  const { '@context': context, ...content } = JSON.parse(jsonLd);
  return JSON.stringify({ ...content, '@context': context }, null, 2);
}
