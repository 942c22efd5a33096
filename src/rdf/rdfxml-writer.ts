import { ok, type Result, refuse } from '../base/result';
import { blankNodes } from './blank-nodes';
import type { Graph } from './graph';
import { safeIri } from './ntriples-writer';
import { isPrefixName, type Prefixes } from './prefixes';
import { compareText, datatypeOf, type Iri, isBlank, isLiteral, languageOf, lexicalOf, type Term } from './term';
import { predicatesOf } from './turtle-writer';
import { rdf, xsd } from './vocabulary';
import { escapeXml, escapeXmlAttribute } from './xml';

const NAME_AT_END = /[A-Za-z_À-ÖØ-öø-˿Ͱ-ͽͿ-\u1FFF][\w.À-ÖØ-öø-˿Ͱ-ͽͿ-\u1FFF-]*$/;
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Sorted RDF/XML. The format cannot hold every graph; then it says why. */
export function writeRdfXml(graph: Graph, prefixes: Prefixes): Result<string> {
  const blanks = blankNodes(graph);
  const usable = Object.entries(prefixes).filter(([name]) => name && name !== 'rdf' && isPrefixName(name));
  const offered = new Map(
    usable
      .filter(([name]) => !/^(xml|ns\d+$)/i.test(name))
      .sort()
      .map(([name, base]) => [base, name]),
  );
  const declared = new Map([[rdf(), 'rdf']]);
  const elementName = (predicate: Iri) => {
    const local = NAME_AT_END.exec(predicate)?.[0];
    if (!local) return undefined;
    const base = predicate.slice(0, -local.length);
    if (!declared.has(base)) declared.set(base, offered.get(base) ?? `ns${declared.size}`);
    return `${declared.get(base)}:${local}`;
  };
  const iri = (text: Iri) => escapeXmlAttribute(safeIri(text));
  const pointer = (term: Term, attribute: string) =>
    isBlank(term) ? `rdf:nodeID="${blanks.label(term).slice(2)}"` : `rdf:${attribute}="${iri(term)}"`;
  const typing = (term: Term) => {
    if (languageOf(term)) return ` xml:lang="${escapeXmlAttribute(languageOf(term) ?? '')}"`;
    return datatypeOf(term) === xsd('string') ? '' : ` rdf:datatype="${iri(datatypeOf(term))}"`;
  };

  const lines: string[] = [];
  for (const subject of blanks.sort(Array.from(graph.nodes(), ([node]) => node))) {
    lines.push(`  <rdf:Description ${pointer(subject, 'about')}>`);
    for (const predicate of predicatesOf(graph, subject)) {
      const name = elementName(predicate);
      if (!name) return refuse(`RDF/XML cannot name the property ${predicate}. Export Turtle instead.`);
      for (const term of blanks.sort(graph.objects(subject, predicate))) {
        if (NOT_IN_XML.test(term))
          return refuse(`XML cannot hold a control character in a text of ${subject}. Export Turtle instead.`);
        if (isLiteral(term)) lines.push(`    <${name}${typing(term)}>${escapeXml(lexicalOf(term))}</${name}>`);
        else lines.push(`    <${name} ${pointer(term, 'resource')}/>`);
      }
    }
    lines.push('  </rdf:Description>');
  }
  const namespaces = [...declared].map(([base, name]) => `\n  xmlns:${name}="${iri(base)}"`).sort(compareText);
  return ok(
    ['<?xml version="1.0" encoding="UTF-8"?>', `<rdf:RDF${namespaces.join('')}>`, ...lines, '</rdf:RDF>\n'].join('\n'),
  );
}
