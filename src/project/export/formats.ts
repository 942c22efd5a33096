/** What can be written, by file extension. */
export const FORMATS = {
  ttl: { title: 'Turtle', type: 'text/turtle' },
  jsonld: { title: 'JSON-LD', type: 'application/ld+json' },
  graphol: { title: 'GRAPHOL', type: 'application/xml' },
  rdf: { title: 'RDF/XML', type: 'application/rdf+xml' },
  nt: { title: 'N-Triples', type: 'application/n-triples' },
  ofn: { title: 'Functional syntax', type: 'text/owl-functional' },
  csv: { title: 'CSV', type: 'text/csv' },
  xlsx: { title: 'Excel workbook', type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  railgraph: { title: 'Railgraph project', type: 'application/json' },
} as const;

export type Format = keyof typeof FORMATS;

/** `all` is the model, the attached ontologies and shapes, and the data together. */
export type Part = 'ontology' | 'data' | 'all';

export function formatOf(fileName: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase();
  return Object.keys(FORMATS).find((format): format is Format => format === extension);
}
