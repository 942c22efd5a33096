import type { Annotation } from '../../owl/axiom';
import { ReadError } from '../../rdf/read-error';
import { type Iri, literal, type Term, tagged } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import type { XmlElement } from '../../rdf/xml';

export type Resolve = (text: string) => Iri;

export const child = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((element) => element.name === name);

/** The elements at the end of this path of names. */
export const descend = (parent: XmlElement | undefined, ...path: string[]): XmlElement[] =>
  path.reduce(
    (elements, name) => elements.flatMap((element) => element.children.filter((inner) => inner.name === name)),
    parent ? [parent] : [],
  );

export const textOf = (parent: XmlElement | undefined, name: string): string => child(parent, name)?.text.trim() ?? '';

export function required(parent: XmlElement, name: string): XmlElement {
  const element = child(parent, name);
  if (!element) throw new ReadError(`<${parent.name}> has no <${name}>.`, parent.line);
  return element;
}

export function wholeNumber(element: XmlElement, attribute: string): number {
  const text = element.attributes[attribute]?.trim();
  if (!text || !(Math.abs(Number(text)) < 1e9)) {
    throw new ReadError(
      `The ${attribute} of <${element.name}> is ${text ? `"${text}", not a usable number` : 'missing'}.`,
      element.line,
    );
  }
  return Math.round(Number(text)) + 0;
}

/** A language beats a datatype. */
export function readLiteral(element: XmlElement | undefined, resolve: Resolve): Term {
  const text = child(element, 'lexicalForm')?.text ?? '';
  const language = textOf(element, 'language');
  const datatype = textOf(element, 'datatype');
  if (language && !/^[A-Za-z]+([-_][A-Za-z0-9]+)*$/.test(language)) {
    throw new ReadError(`"${language}" is not a language tag.`, element?.line);
  }
  if (language) return tagged(text, language.replaceAll('_', '-'));
  return datatype && datatype !== rdf('PlainLiteral') ? literal(text, resolve(datatype)) : literal(text);
}

export const readAnnotations = (parent: XmlElement, resolve: Resolve): Annotation[] =>
  descend(parent, 'annotations', 'annotation').map((annotation) => {
    const object = child(annotation, 'object');
    const iri = textOf(object, 'iri');
    return {
      property: resolve(required(annotation, 'property').text.trim()),
      value: iri ? resolve(iri) : readLiteral(object, resolve),
    };
  });
