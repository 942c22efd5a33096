const PREFIXES = Object.entries({
  '': 'https://example.org/t#',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  sh: 'http://www.w3.org/ns/shacl#',
}).map(([name, base]) => `@prefix ${name}: <${base}> .`);

/** A file whose own text starts on line 2. */
export const turtle = (name, text) => ({ name, text: `${PREFIXES.join(' ')}\n${text}` });

export const DEPOT = turtle(
  'depot.ttl',
  `:Car a owl:Class . :Depot a owl:Class . :home a owl:ObjectProperty; rdfs:domain :Car; rdfs:range :Depot .
   :axles a owl:DatatypeProperty; rdfs:domain :Car; rdfs:range xsd:integer .`,
);
