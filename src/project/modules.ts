import { addTo, byIdentity } from '../base/memo';
import { defaultNamespace, namespaceOf } from '../graphol/iri';
import type { Import } from '../graphol/model';
import { isBuiltIn } from '../owl/signature';
import { railPrefixes, rg, t } from '../rail/vocabulary';
import type { Iri } from '../rdf/term';
import { outlineOf, prefixesIn, RAILWAY_IRI } from './module-content';
import { baseName, isUnused, type Module } from './project';

// How a project's modules bear on each other: which one answers an import, and which one owns a term.
// Nothing else decides whether two IRIs name the same ontology.

/** How many classes the railway model has under `t:`. A test holds it to the file. */
export const RAILWAY_CLASS_COUNT = 64;

/** An ontology's IRI is often spelt with another scheme or ending in an import, and in the namespace of its terms. */
const looseKey = (iri: Iri): string => iri.replace(/^https?:/, '').replace(/(\.(owl|ttl|rdf))?[#/]*$/, '');

const RAILWAY_KEYS = [t(), rg()].map(looseKey);
const BORROWED_KEYS = new Set(Object.values(railPrefixes).map(looseKey));

/** A vocabulary that many borrow from. Only a module with its IRI owns it, however many of its terms another draws. */
const isWellKnown = (namespace: Iri) =>
  BORROWED_KEYS.has(looseKey(namespace)) || /^https?:\/\/(www\.w3\.org|purl\.org\/dc|schema\.org)\//.test(namespace);

const fileNameOf = (module: Module): string | undefined =>
  module.file?.name ?? (module.kind === 'attached' ? module.attachment.name : undefined);

/** The name of the file at the end of a path or a URL. */
export function fileNameIn(location: string): string {
  const name = baseName(location.replace(/[?#].*$/, ''));
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Whether they are versions of one ontology. Without an IRI, that goes by the file's name. */
export function isSameOntology(a: Module, b: Module): boolean {
  const one = outlineOf(a).iri;
  const other = outlineOf(b).iri;
  if (one && other) return looseKey(one) === looseKey(other);
  return !one && !other && fileNameOf(a) !== undefined && fileNameOf(a) === fileNameOf(b);
}

export interface ResolvedImport extends Import {
  /** Undefined where no module answers it. */
  readonly module: Module | undefined;
}

function hasMostRailwayClasses(module: Module): boolean {
  const { terms, declares } = outlineOf(module);
  const classes = terms.filter(({ kind, iri }) => kind === 'concept' && iri.startsWith(t()) && declares.get(iri));
  return classes.length > RAILWAY_CLASS_COUNT / 2;
}

/** Get one from `moduleGraph`. */
export class ModuleGraph {
  /** The modules that count: all of them, but for the bundled one where another stands in for it. */
  readonly inForce: readonly Module[];
  /** The bundled module, or the one that stands in for it. */
  readonly railway: Module | undefined;
  /** The railway model and other versions of it: all that is no extension. */
  readonly standIns: readonly Module[];

  constructor(readonly all: readonly Module[]) {
    this.standIns = all.filter((module) => module.kind !== 'bundled' && this.standsIn(module));
    this.railway = this.standIns[0] ?? all.find(({ kind }) => kind === 'bundled');
    this.inForce = all.filter((module) => module.kind !== 'bundled' || module === this.railway);
  }

  /** An extension declares the railway classes that it draws too, but it imports them. */
  private standsIn(module: Module): boolean {
    const { iri, imports } = outlineOf(module);
    if (iri && looseKey(iri) === looseKey(RAILWAY_IRI)) return true;
    if (!hasMostRailwayClasses(module)) return false;
    const models = this.all.filter(
      (other) => other !== module && (other.kind === 'bundled' || hasMostRailwayClasses(other)),
    );
    return !imports.some((entry) => answerAmong(models, entry));
  }

  byId(id: string | undefined): Module | undefined {
    return this.all.find((module) => module.id === id);
  }

  /** The module that answers an import. The importer itself comes last, since its file may hold both. */
  answerTo(entry: Import, importer?: Module): Module | undefined {
    const others = this.all.filter((other) => other !== importer && !isUnused(other));
    const answer = answerAmong(importer ? [...others, importer] : others, entry);
    return answer?.kind === 'bundled' ? this.railway : answer;
  }

  readonly importsOf = byIdentity((module: Module): readonly ResolvedImport[] =>
    outlineOf(module).imports.map((entry) => ({ ...entry, module: this.answerTo(entry, module) })),
  );

  /** The module, then all that it imports, however far. Each is there once, also where imports run in a circle. */
  readonly closureOf = byIdentity((module: Module): readonly Module[] => {
    const reached = new Set([module]);
    for (const each of reached) for (const entry of this.importsOf(each)) if (entry.module) reached.add(entry.module);
    return [...reached];
  });

  /** What it builds on. A file with no IRI can hardly state imports, so it goes with all the user's modules. */
  scopeOf(module: Module): readonly Module[] {
    const own = this.inForce.filter(({ kind }) => kind !== 'bundled');
    const others = outlineOf(module).iri ? own.filter(({ forAll }) => forAll) : own;
    return others.length === 0 ? this.closureOf(module) : [...new Set([module, ...others].flatMap(this.closureOf))];
  }

  /** The terms that a module takes from modules outside its scope, by their owner. */
  readonly unimportedTermsOf = byIdentity((module: Module): ReadonlyMap<Module, readonly Iri[]> => {
    const scope = this.scopeOf(module);
    const terms = new Map<Module, Iri[]>();
    if (this.inForce.every((other) => scope.includes(other))) return terms;
    for (const iri of outlineOf(module).declares.keys()) {
      const owner = this.ownerOf(iri, module);
      if (owner && !scope.includes(owner) && outlineOf(owner).iri) addTo(terms, owner, iri);
    }
    return terms;
  });

  /** Its scope. An import that is not open may lead to the modules whose terms it uses, so then those count too. */
  checkedWith(module: Module): readonly Module[] {
    const scope = this.scopeOf(module);
    const hasGap = (each: Module) =>
      this.closureOf(each).some((one) => this.importsOf(one).some((entry) => !entry.module));
    const used = scope.filter(hasGap).flatMap((each) => [...this.unimportedTermsOf(each).keys()]);
    return [...new Set([...scope, ...used.filter(({ kind }) => kind !== 'bundled').flatMap(this.closureOf)])];
  }

  /** The modules that import it directly. */
  importersOf(module: Module): Module[] {
    return this.all.filter((other) => other !== module && this.importsOf(other).some((each) => each.module === module));
  }

  /** Whether nothing imports it but what it imports itself. */
  isOnTop(module: Module): boolean {
    return this.all.every((other) => !this.closureOf(other).includes(module) || this.closureOf(module).includes(other));
  }

  /** As few scopes as hold each of the user's modules with all that it is checked with. */
  scopes(): (readonly Module[])[] {
    const own = this.inForce.filter(({ kind }) => kind !== 'bundled');
    const widestFirst = own.map((module) => this.checkedWith(module)).sort((a, b) => b.length - a.length);
    const chosen: (readonly Module[])[] = [];
    for (const scope of widestFirst) {
      if (!chosen.some((wider) => scope.every((module) => wider.includes(module)))) chosen.push(scope);
    }
    return chosen;
  }

  /** The namespaces that a module has by its own word, as loose keys. */
  private statedKeys(module: Module): string[] {
    if (module.kind === 'bundled') return RAILWAY_KEYS;
    const { iri } = outlineOf(module);
    const stated = [iri, module.namespace].filter((each) => each !== undefined).map(looseKey);
    if (!this.standIns.includes(module)) return stated;
    const used = [...outlineOf(module).namespaces.keys()].map(looseKey);
    return [...stated, ...RAILWAY_KEYS.filter((key) => used.includes(key))];
  }

  /** Where its new terms go: as the user set it, else where most of its terms are, leaving out the borrowed ones. */
  readonly namespaceOf = byIdentity((module: Module): Iri => {
    if (module.namespace) return module.namespace;
    if (module.kind === 'bundled') return rg();
    const { iri, imports, namespaces } = outlineOf(module);
    const own = this.statedKeys(module);
    const foreign = [
      ...this.inForce.filter((other) => other !== module).flatMap((other) => this.statedKeys(other)),
      ...imports.map((entry) => looseKey(entry.iri)),
    ];
    const isOwn = (namespace: Iri) => own.includes(looseKey(namespace));
    const isFree = (namespace: Iri) => !isWellKnown(namespace) && !foreign.includes(looseKey(namespace));
    const usable = (namespace: Iri) => isOwn(namespace) || isFree(namespace);
    const used = [...namespaces].filter(([namespace]) => usable(namespace));
    const [most] = used.sort(([a, inA], [b, inB]) => inB - inA || Number(isOwn(b)) - Number(isOwn(a)));
    if (most) return most[0];
    const byPrefix = defaultNamespace({ iri, prefixes: prefixesIn(module) });
    return usable(byPrefix) ? byPrefix : defaultNamespace({ iri, prefixes: {} });
  });

  private claims: Map<string, Module[]> | undefined;
  private readonly claimantsByNamespace = new Map<Iri, readonly Module[]>();

  /** The modules whose namespace the IRI is in. Several can share one. */
  claimantsOf(iri: Iri): readonly Module[] {
    if (!this.claims) {
      this.claims = new Map();
      for (const module of this.inForce.filter((each) => !isUnused(each))) {
        const keys = new Set([...this.statedKeys(module), looseKey(this.namespaceOf(module))]);
        for (const key of keys) addTo(this.claims, key, module);
      }
    }
    const namespace = namespaceOf(iri);
    const claimants = this.claimantsByNamespace.get(namespace) ?? this.claims.get(looseKey(namespace)) ?? [];
    this.claimantsByNamespace.set(namespace, claimants);
    return claimants;
  }

  /**
   * The module that a term belongs to: the one whose namespace it is in, else the one that declares it.
   * Drawing a borrowed term declares it again, so of several it is the one that the others import.
   * With `user`, a module that it does not import can own the term by its namespace only.
   */
  ownerOf(iri: Iri, user?: Module): Module | undefined {
    if (isBuiltIn(iri)) return undefined;
    const claimants = this.claimantsOf(iri);
    const scope = user ? this.scopeOf(user) : this.inForce;
    const declares = (module: Module) => outlineOf(module).declares.get(iri) === true;
    const uses = (module: Module) => outlineOf(module).declares.has(iri);
    const isUnloaded = (module: Module) => module.kind === 'bundled' && !module.attachment;
    const inScope = claimants.filter((module) => scope.includes(module));
    const candidates = [
      inScope.filter(declares),
      claimants.filter((module) => declares(module) || isUnloaded(module)),
      inScope.filter(uses),
      scope.filter(declares),
      scope.filter(uses),
      claimants,
    ].find((modules) => modules.length > 0);
    const importsAnother = (module: Module) =>
      candidates?.some((other) => other !== module && this.closureOf(module).includes(other));
    return candidates?.find((module) => !importsAnother(module)) ?? candidates?.[0];
  }
}

/** An exact IRI beats a loosely spelt one, and that beats the name of a file, if no other has it. The version settles between namesakes. */
function answerAmong(modules: readonly Module[], { iri, version, location }: Import): Module | undefined {
  const wanted = [iri, version, location].filter((text) => text !== undefined).filter(Boolean);
  const namesOf = (module: Module) => [...(module.aliases ?? []), ...outlineOf(module).iris];
  const loosely = (text: string) => (module: Module) => namesOf(module).map(looseKey).includes(looseKey(text));
  const tests = [
    (module: Module) => module.aliases?.includes(iri),
    (module: Module) => !!version && namesOf(module).includes(version) && loosely(iri)(module),
    (module: Module) => namesOf(module).includes(iri),
    ...wanted.map(loosely),
  ];
  for (const test of tests) {
    const answer = modules.find(test);
    if (answer) return answer;
  }
  const byFileName = wanted.map((text) => modules.filter((module) => fileNameOf(module) === fileNameIn(text)));
  return byFileName.find((namesakes) => namesakes.length === 1)?.[0];
}

export const moduleGraph = byIdentity((modules: readonly Module[]) => new ModuleGraph(modules));
