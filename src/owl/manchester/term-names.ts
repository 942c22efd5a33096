import { closest, distance } from 'fastest-levenshtein';
import { addTo } from '../../base/memo';
import { capital, firstFew, listed } from '../../base/wording';
import { isAbsoluteIri } from '../../rdf/iri';
import { writeIri } from '../../rdf/ntriples-writer';
import { compact, expand, localName, type Prefixes } from '../../rdf/prefixes';
import type { Iri, Term } from '../../rdf/term';
import type { EntityKind } from '../axiom';
import { type Entity, isBuiltIn } from '../signature';
import { quoted, TextFault } from './fault';
import { ENTITY_KINDS, isPlainName, KEYWORDS, KIND_NAMES, OPERATORS } from './keywords';
import { bareLiteral, quoteLabel, unquote } from './literals';
import type { Name, NameReader } from './names';

export interface KnownTerm extends Entity {
  /** In any language. */
  readonly labels: readonly string[];
}

/** Kinds that can stand in the same place, so that a name must tell their terms apart too. */
const RIVALS: readonly (readonly EntityKind[])[] = [
  ['ObjectProperty', 'DataProperty'],
  ['Class', 'Datatype'],
];

const oneLine = (label: string) => label.trim().replace(/\s+/g, ' ');

const needsQuotes = (text: string) =>
  !isPlainName(text) || OPERATORS.includes(text) || KEYWORDS.includes(text) || bareLiteral(text) !== undefined;

const eitherOf = (kinds: readonly EntityKind[]) => kinds.map((kind) => KIND_NAMES[kind]).join(' or ');

/** The names of a fixed set of terms. A name that fits none, or several, is refused. */
export class TermNames implements NameReader {
  private readonly byIri = new Map<Iri, KnownTerm[]>();
  /** By local name and by label alike, since a diagram shows either. */
  private readonly byWords = new Map<string, KnownTerm[]>();

  /** `shown` gives the name that the user knows a term by. */
  constructor(
    readonly terms: readonly KnownTerm[],
    readonly prefixes: Prefixes,
    readonly shown: (iri: Iri) => string = localName,
  ) {
    for (const term of terms) {
      addTo(this.byIri, term.iri, term);
      for (const words of new Set([localName(term.iri), ...term.labels.map(oneLine)])) addTo(this.byWords, words, term);
    }
  }

  /** The IRI of a name that has a prefix or angle brackets. */
  spelledIri(text: string): Iri | undefined {
    if (text.startsWith("'")) return undefined;
    return text.startsWith('<') ? text.slice(1, -1) : expand(text, this.prefixes);
  }

  private matches(text: string): readonly KnownTerm[] {
    const iri = this.spelledIri(text);
    if (iri !== undefined) return this.byIri.get(iri) ?? [];
    return this.byWords.get(text.startsWith("'") ? oneLine(unquote(text)) : text) ?? [];
  }

  kindsOf({ text }: Name): EntityKind[] {
    return this.matches(text).map(({ entity }) => entity);
  }

  entity(name: Name, kinds: readonly EntityKind[]): Entity {
    const fitting = this.matches(name.text).filter(({ entity }) => kinds.includes(entity));
    const [first] = fitting;
    if (!first) throw this.unknown(name, kinds);
    if (fitting.some(({ iri }) => iri !== first.iri)) throw this.ambiguous(name, fitting);
    if (fitting.length > 1) {
      const both = listed(fitting.map(({ entity }) => KIND_NAMES[entity]));
      throw new TextFault(`${quoted(name.text)} is ${both}, and nothing here says which is meant.`, name);
    }
    return first;
  }

  iri(name: Name): Iri {
    const spelled = this.spelledIri(name.text);
    const matches = this.matches(name.text);
    const [first] = matches;
    if (!first) {
      if (spelled !== undefined && name.text.startsWith('<') && isAbsoluteIri(spelled)) return spelled;
      throw this.unknown(name, ['Class']);
    }
    if (matches.some(({ iri }) => iri !== first.iri)) throw this.ambiguous(name, matches);
    return first.iri;
  }

  blank({ text }: Name): Term {
    return text;
  }

  /** The name that the user knows, if no namesake has it; else the prefixed name, or the IRI. */
  readonly spell = (iri: Iri, kind?: EntityKind): string => {
    if (!kind && !this.byIri.has(iri)) return writeIri(iri);
    const shown = oneLine(this.shown(iri));
    if (isBuiltIn(iri) || shown === iri || shown === compact(iri, this.prefixes)) return this.qualified(iri);

    const rivals = kind ? (RIVALS.find((kinds) => kinds.includes(kind)) ?? [kind]) : ENTITY_KINDS;
    const isClear = (words: string) => {
      // One of OWL's own datatypes never stands where a class can.
      const matches = (this.byWords.get(words) ?? []).filter(
        (term) => term.entity === kind || (rivals.includes(term.entity) && !(kind && isBuiltIn(term.iri))),
      );
      return matches.length > 0 && matches.every((term) => term.iri === iri);
    };
    const words = [shown, localName(iri)].find(isClear);
    if (words === undefined) return this.qualified(iri);
    return needsQuotes(words) ? quoteLabel(words) : words;
  };

  private qualified(iri: Iri): string {
    const short = compact(iri, this.prefixes);
    return short && !short.endsWith(':') ? short : writeIri(iri);
  }

  private ambiguous(name: Name, terms: readonly KnownTerm[]): TextFault {
    const spellings = [...new Set(terms.map(({ iri }) => this.qualified(iri)))];
    return new TextFault(`${quoted(name.text)} names several terms. Write one of ${firstFew(spellings, 4)}.`, name);
  }

  private unknown(name: Name, kinds: readonly EntityKind[]): TextFault {
    const { text } = name;
    const [other] = this.matches(text);
    if (other) {
      return new TextFault(
        `${quoted(text)} is ${KIND_NAMES[other.entity]}, but ${eitherOf(kinds)} must stand here.`,
        name,
      );
    }

    const iri = this.spelledIri(text);
    const prefix = iri === undefined ? /^([^':]*):/.exec(text)?.[1] : undefined;
    if (prefix !== undefined) return new TextFault(`There is no prefix ${quoted(`${prefix}:`)}.`, name);

    const nearest = this.nearest(text, kinds);
    const reason = `${capital(eitherOf(kinds))} called ${quoted(text.startsWith("'") ? unquote(text) : text)} does not exist.`;
    const canBeMade = iri === undefined || !isBuiltIn(iri);
    return new TextFault(
      nearest ? `${reason} Did you mean ${nearest}?` : reason,
      name,
      canBeMade ? { name: text, kinds } : undefined,
    );
  }

  /** The spelling of a term whose name is a slip of the hand away. */
  private nearest(text: string, kinds: readonly EntityKind[]): string | undefined {
    const typed = (text.startsWith("'") ? unquote(text) : localName(text.replace(/>$/, ''))).toLowerCase();
    const candidates = new Map<string, KnownTerm>();
    for (const [words, terms] of this.byWords) {
      const term = terms.find(({ entity }) => kinds.includes(entity));
      if (term) candidates.set(words.toLowerCase(), term);
    }
    if (candidates.size === 0) return undefined;

    const best = closest(typed, [...candidates.keys()]);
    const term = distance(typed, best) <= Math.min(2, typed.length / 4) ? candidates.get(best) : undefined;
    return term && this.spell(term.iri, term.entity);
  }
}
