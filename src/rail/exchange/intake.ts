import { searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import type { Iri, Term } from '../../rdf/term';
import { Draft, Refusal } from '../graph/draft';
import { textOf } from '../graph/reader';
import { setZoneAndTell } from '../journey/zones';
import { allCompanies } from '../places/company';
import { addCompany, addPlace, type PlaceFacts, updatePlace } from '../places/edits';
import { allPlaces, readPlace } from '../places/place';
import type { Days } from '../series/calendar';
import { org } from '../vocabulary';
import { PlaceMatcher } from './place-matcher';
import type { ImportOptions } from './source';
import { wantedDays } from './wanted-days';

/** One file's way into the data: the edit so far, what it counted, and what it could not use. */
export class Intake {
  readonly draft: Draft;
  /** By noun. */
  readonly added = new Map<string, number>();
  /** Runs and states that were there already. */
  known = 0;
  /** Reports that are left out with their runs. */
  reportsOfOtherDays = 0;
  /** Rows that are left out, each with its place and cause. */
  readonly badRows: string[] = [];
  readonly notes: string[] = [];
  /** The runs that the file gives with a date, which a series of the same file leaves as they are. */
  readonly datedRuns = new Set<Term>();
  /** Only runs that leave on these days are wanted. */
  readonly days: Days | undefined;
  private readonly places: PlaceMatcher;
  private readonly companies: Map<string, Term>;

  /** The same `fingerprint` on the same data gives the same IRIs. */
  constructor(
    data: Graph,
    base: Iri,
    fingerprint: string,
    readonly options: ImportOptions,
    /** Gives the data as it would be if the days around the chosen ones were imported too. */
    readonly withDaysAround?: () => Graph,
  ) {
    const subjects = Array.from(data.nodes(), ([subject]) => subject);
    const isTaken = (seed: string) => {
      const scope = new Draft(data, { base, seed }).create('').slice(base.length, -2);
      return subjects.some((subject) => subject.includes(scope));
    };
    let seed = `${fingerprint} ${JSON.stringify([options.date, options.trips, options.routes])}`;
    seed += options.days ?? '';
    while (isTaken(seed)) seed += '+';
    this.draft = new Draft(data, { base, seed });
    this.days = wantedDays(options);
    this.places = new PlaceMatcher(allPlaces(data));
    this.companies = new Map(
      allCompanies(data).flatMap(({ id, name, code }) => [name, code ?? name].map((key) => [searchKey(key), id])),
    );
  }

  count(noun: string): void {
    this.added.set(noun, (this.added.get(noun) ?? 0) + 1);
  }

  /** Lists a row that `read` refuses, and goes on. */
  attempt<T>(where: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.badRows.push(`${where}: ${failure.message}`);
      return undefined;
    }
  }

  /** The one place that the facts mean, if there is one. Refuses where several could be meant and nothing tells them apart. */
  findPlace(facts: PlaceFacts): Term | undefined {
    const [first, ...rivals] = this.places.candidates(facts);
    if (rivals.length === 0) return first;
    if (facts.code || facts.coordinates) return undefined;
    throw new Refusal(`${rivals.length + 1} places are called “${facts.name}”. Give its code.`);
  }

  /** A known place gains the facts that it lacked. Each row of a list of places is a place of its own, so those are `listed`. */
  place(facts: PlaceFacts, listed = false): Term {
    const [first, rival] = listed ? this.places.candidates(facts) : [this.findPlace(facts)];
    if (first === undefined || rival !== undefined) {
      const id = addPlace(this.draft, facts);
      this.places.add({ ...facts, id }, listed);
      this.count('place');
      return id;
    }
    const known = readPlace(this.draft, first);
    const news = Object.entries(facts).filter(([key, value]) => value && !Reflect.get(known, key));
    if (facts.zone && !known.zone) this.notes.push(...setZoneAndTell(this.draft, first, facts.zone));
    if (news.length > 0) {
      updatePlace(this.draft, first, Object.fromEntries(news));
      this.places.add(Object.assign(known, Object.fromEntries(news)), listed);
    }
    return first;
  }

  company(name: string, code?: string): Term {
    const key = searchKey(code ?? name);
    const company = this.companies.get(key) ?? addCompany(this.draft, name, code);
    this.companies.set(key, company);
    return company;
  }

  /** A row of a list of companies. It is known by its code, else by its name unless the codes differ. */
  listedCompany(name: string, code: string | undefined): Term {
    const namesake = this.companies.get(searchKey(name));
    const codeOfNamesake = namesake && textOf(this.draft, namesake, org('identifier'));
    const known = (code && this.companies.get(searchKey(code))) || (code && codeOfNamesake ? undefined : namesake);
    const company = known ?? addCompany(this.draft, name);
    if (!known) this.count('company');
    if (code && !textOf(this.draft, company, org('identifier'))) this.draft.setText(company, org('identifier'), code);
    if (code) this.companies.set(searchKey(code), company);
    if (!namesake) this.companies.set(searchKey(name), company);
    return company;
  }
}
