import { ok, type Result, refuse } from '../../base/result';
import type { Namespaces } from '../../graphol/iri';
import { typedIri } from '../../graphol/names';
import { datatypeOf, type Iri, isLiteral, languageOf, literal, type Term, tagged } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { inWords, isIllTyped } from '../check/literals';

/** How a field's text is read. Text has the datatype `xsd:string`, whether or not it has a language. */
export type ValueForm =
  | { readonly kind: 'link' }
  | { readonly kind: 'literal'; readonly datatype: Iri; readonly language?: string | undefined };

export const DATATYPE_EXAMPLES: Readonly<Record<Iri, string>> = {
  [xsd('dateTime')]: '2026-03-10T21:40:00+01:00',
  [xsd('dateTimeStamp')]: '2026-03-10T21:40:00+01:00',
  [xsd('date')]: '2026-03-10',
  [xsd('time')]: '21:40:00',
  [xsd('duration')]: 'PT1H30M',
};

export const textIn = (language: string | undefined): ValueForm => ({
  kind: 'literal',
  datatype: xsd('string'),
  language,
});

export function formOf(value: Term): ValueForm {
  if (!isLiteral(value)) return { kind: 'link' };
  const language = languageOf(value);
  return language ? textIn(language) : { kind: 'literal', datatype: datatypeOf(value) };
}

/** The value that the text stands for, or why it stands for none. */
export function typedValue(text: string, form: ValueForm, namespaces: Namespaces): Result<Term> {
  if (form.kind === 'link') {
    return /\s/.test(text.trim()) ? refuse('An IRI has no spaces.') : typedIri(text, namespaces);
  }
  const { datatype, language } = form;
  if (language) return ok(tagged(text, language));
  const value = literal(text, datatype);
  if (!isIllTyped(value)) return ok(value);
  const example = DATATYPE_EXAMPLES[datatype];
  return refuse(`This is not a valid ${inWords(datatype)}${example ? `, such as ${example}` : ''}.`);
}
