import type { Iri } from './term';

export const isAbsoluteIri = (text: string): boolean => /^[A-Za-z][A-Za-z0-9+.-]*:/.test(text);

/** RFC 3986 resolution, without the percent-encoding and lower-casing that `URL` would add. */
export function resolveIri(reference: string, base: Iri): Iri {
  if (isAbsoluteIri(reference)) return reference;
  const [, scheme = '', authority = '', path = '', query = ''] =
    /^([^:]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/.exec(base) ?? [];
  if (reference.startsWith('//')) return scheme + reference;
  const [, own = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(reference) ?? [];
  if (own === '') return scheme + authority + path + (rest.startsWith('?') ? '' : query) + rest;
  const folder = authority && !path ? '/' : path.slice(0, path.lastIndexOf('/') + 1);
  const segments: string[] = [];
  for (const segment of (own.startsWith('/') ? own : folder + own).replace(/\/\.\.?$/, '$&/').split('/')) {
    if (segment === '..' && segments.length > 1) segments.pop();
    else if (segment !== '.' && segment !== '..') segments.push(segment);
  }
  return scheme + authority + segments.join('/') + rest;
}
