import { addTo } from '../../base/memo';
import { compact } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { namespaceOf } from '../iri';
import type { Model } from '../model';
import { termsOf } from './usage';

/** As little of the end of each namespace as tells them apart. */
export function endsOf(iris: readonly Iri[]): string[] {
  const steps = iris.map((iri) =>
    namespaceOf(iri)
      .replace(/^\w+:\/\/|[#/]$/g, '')
      .split('/'),
  );
  for (let count = 1; count <= Math.max(...steps.map(({ length }) => length)); count++) {
    const ends = steps.map((each) => each.slice(-count).join('/'));
    if (new Set(ends).size === ends.length) return ends;
  }
  return iris.map(namespaceOf);
}

/** For each term that is shown by the same name as another: its prefixed name, or else the end of its namespace. */
export function namesakeHomes(model: Model, nameOf: (iri: Iri) => string): Map<Iri, string> {
  const byName = new Map<string, Iri[]>();
  for (const iri of new Set(termsOf(model).map((term) => term.iri))) addTo(byName, nameOf(iri), iri);
  const homes = new Map<Iri, string>();
  for (const iris of [...byName.values()].filter(({ length }) => length > 1)) {
    const ends = endsOf(iris);
    iris.forEach((iri, index) => {
      const prefixed = compact(iri, model.prefixes);
      const sharesNamespace = iris.some((other) => other !== iri && namespaceOf(other) === namespaceOf(iri));
      const isTelling = prefixed !== undefined && (sharesNamespace || !prefixed.startsWith(':'));
      homes.set(iri, isTelling ? prefixed : sharesNamespace ? iri : (ends[index] ?? iri));
    });
  }
  return homes;
}
