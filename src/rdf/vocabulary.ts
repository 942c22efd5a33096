import type { Iri } from './term';

/** `namespace(base)('name')` is the IRI of that name, always the same string, which keeps map look-ups quick. */
export function namespace(base: Iri): (name?: string) => Iri {
  const known = new Map<string, Iri>();
  return (name = '') => {
    let iri = known.get(name);
    if (iri === undefined) {
      iri = base + name;
      known.set(name, iri);
    }
    return iri;
  };
}

export const rdf = namespace('http://www.w3.org/1999/02/22-rdf-syntax-ns#');
export const rdfs = namespace('http://www.w3.org/2000/01/rdf-schema#');
export const owl = namespace('http://www.w3.org/2002/07/owl#');
export const xsd = namespace('http://www.w3.org/2001/XMLSchema#');
export const sh = namespace('http://www.w3.org/ns/shacl#');
export const skos = namespace('http://www.w3.org/2004/02/skos/core#');
