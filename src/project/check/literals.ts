import { type Finding, warning } from '../../base/finding';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, lexicalOf, type Term } from '../../rdf/term';
import { valueOfLiteral } from '../../reasoner/datatypes/values';

/** Plain text and ordinary times, which are most of any data, need no reading. */
const PLAINLY_GOOD =
  /"$|^"\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3])(:[0-5]\d){2}(Z|[+-]0\d:[03]0)"\^\^http:\/\/www\.w3\.org\/2001\/XMLSchema#dateTime(Stamp)?$/;

export const isIllTyped = (literal: Term): boolean =>
  !PLAINLY_GOOD.test(literal) && valueOfLiteral(literal) === 'ill-typed';

export const inWords = (iri: string): string =>
  localName(iri).replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);

export const illTypedFinding = (focus: Term, name: string, literal: Term): Finding =>
  warning(
    'ill-typed-literal',
    focus,
    `${name}: “${lexicalOf(literal).slice(0, 80)}” is not a valid ${inWords(datatypeOf(literal))}.`,
  );
