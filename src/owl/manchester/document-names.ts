import { hash } from '../../base/hash';
import { firstFew } from '../../base/wording';
import { DEFAULT_BASE } from '../../rdf/collector';
import { resolveIri } from '../../rdf/iri';
import { expand, localName, type Prefixes } from '../../rdf/prefixes';
import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import type { EntityKind } from '../axiom';
import { type Entity, isBuiltIn } from '../signature';
import { quoted, TextFault } from './fault';
import { KIND_NAMES } from './keywords';
import type { Name, NameReader } from './names';

const BUILT_IN = new Map<Iri, EntityKind>([
  ...['Thing', 'Nothing'].map((name) => [owl(name), 'Class'] as const),
  ...['topObjectProperty', 'bottomObjectProperty'].map((name) => [owl(name), 'ObjectProperty'] as const),
  ...['topDataProperty', 'bottomDataProperty'].map((name) => [owl(name), 'DataProperty'] as const),
  ...[rdfs('Literal'), owl('real'), owl('rational'), rdf('PlainLiteral'), rdf('XMLLiteral'), rdf('langString')].map(
    (iri) => [iri, 'Datatype'] as const,
  ),
]);

/** The datatypes that the standard lets a file name without a prefix. */
const SHORT_DATATYPES = new Set(['integer', 'decimal', 'float', 'string']);

/** A term of one of these kinds is not taken for that of the key, unless a frame says that it is both. */
const CLASHES: Readonly<Partial<Record<EntityKind, readonly EntityKind[]>>> = {
  Class: ['Datatype', 'ObjectProperty', 'DataProperty'],
  Datatype: ['Class', 'ObjectProperty', 'DataProperty'],
  ObjectProperty: ['DataProperty', 'Class', 'Datatype'],
  DataProperty: ['ObjectProperty', 'Class', 'Datatype'],
};

/** Thrown where a property's kind is still open, so that the rest of the file can be read first. */
export class Undecided extends Error {}

/** The names of a file. A term's kind comes from its frame, else from how it is used. */
export class DocumentNames implements NameReader {
  private readonly kinds = new Map<Iri, EntityKind[]>();
  private readonly frameless = new Set<Iri>();
  private readonly guessed = new Set<Iri>();
  /** Whether a property whose kind nothing shows is taken as an object property. */
  guesses = false;

  /** `scope` keeps the file's blank nodes apart from those of others. */
  constructor(
    private readonly prefixes: Prefixes,
    private readonly base: Iri | undefined,
    private readonly scope: string,
  ) {}

  /** How many terms are known by their use alone. */
  get learnt(): number {
    return this.frameless.size;
  }

  declare({ entity, iri }: Entity): void {
    const known = this.kinds.get(iri) ?? [];
    if (!known.includes(entity)) this.kinds.set(iri, [...known, entity]);
  }

  private kindsAt(iri: Iri): readonly EntityKind[] {
    const builtIn = iri.startsWith(xsd()) ? 'Datatype' : BUILT_IN.get(iri);
    const known = this.kinds.get(iri) ?? [];
    return builtIn ? [builtIn, ...known] : known;
  }

  /** The name as a frame gives it. */
  spelledIri(name: Name): Iri {
    const { text } = name;
    if (text.startsWith("'"))
      throw new TextFault(`${quoted(text)} is a label. A file must name a term by its IRI.`, name);
    if (text.startsWith('<')) return resolveIri(text.slice(1, -1), this.base ?? DEFAULT_BASE);
    const iri = expand(text.includes(':') ? text : `:${text}`, this.prefixes);
    if (iri !== undefined && isIri(iri)) return iri;
    const reason = text.includes(':')
      ? `Undefined prefix "${text.split(':')[0]}:".`
      : `${quoted(text)} has no prefix, and no line “Prefix: : <…>” says what such names stand for.`;
    throw new TextFault(reason, name);
  }

  iri(name: Name): Iri {
    const isShort = SHORT_DATATYPES.has(name.text) && !this.kinds.has(expand(`:${name.text}`, this.prefixes) ?? '');
    return isShort ? xsd(name.text) : this.spelledIri(name);
  }

  kindsOf(name: Name): readonly EntityKind[] {
    return name.text.startsWith('_:') ? [] : this.kindsAt(this.iri(name));
  }

  entity(name: Name, kinds: readonly EntityKind[]): Entity {
    const [entity = 'Class'] = kinds;
    const iri = this.iri(name);
    const known = this.kindsAt(iri);
    if (kinds.length > 1) {
      if (!this.guesses) throw new Undecided();
      this.guessed.add(iri);
    }
    if (known.includes(entity)) return { entity, iri };

    const clash = known.find((kind) => CLASHES[entity]?.includes(kind));
    if (clash) {
      throw new TextFault(
        `${quoted(name.text)} is ${KIND_NAMES[clash]}, but ${KIND_NAMES[entity]} must stand here.`,
        name,
      );
    }
    this.declare({ entity, iri });
    if (!isBuiltIn(iri)) this.frameless.add(iri);
    return { entity, iri };
  }

  blank({ text }: Name): Term {
    return `_:${this.scope}${hash(text)}`;
  }

  /** What was assumed, for the user. */
  notes(): string[] {
    const named = (iris: ReadonlySet<Iri>) => firstFew([...iris].map(localName), 8);
    const notes: string[] = [];
    if (this.frameless.size > 0) {
      notes.push(`No frame declares ${named(this.frameless)}. The kind of each was taken from its use.`);
    }
    if (this.guessed.size > 0) {
      notes.push(
        `Read as an object property, since nothing says whether it is a data property: ${named(this.guessed)}.`,
      );
    }
    return notes;
  }
}
