import type { Change, Graph } from '../../rdf/graph';
import { literal, type Term, type Triple } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { membersOf, type Reader } from '../graph/reader';
import { readStates } from '../states/state';
import { rg, t } from '../vocabulary';
import { isDangerous } from './goods';
import { asLoad, type Load, loadsOf } from './loads';
import type { RidCode } from './numbers';
import { RID_TERMS, type Stock } from './stock';

// The railway model has dangerous goods on a unit or a wagon, and Railgraph has them on the load. A file that goes to
// others has them in both places, with a mark by which the repetition is dropped when the file is opened again.

const MARK = rg('ridFromLoad');
const RID = Object.entries(RID_TERMS) as [RidCode, Term][];
const REPEATED = new Set([MARK, ...Object.values(RID_TERMS)]);

/** Its units, or its wagon if it has none. */
const holdersOf = ({ units, wagon }: Load): readonly Stock[] => (units.length > 0 || !wagon ? units : [wagon]);

const codesOn = (stock: Term, { goods }: Load): Triple[] =>
  RID.flatMap(([code, term]): Triple[] => (goods[code] ? [[stock, term, literal(goods[code])]] : []));

const marked = (stock: Term, codes: readonly Triple[]): Triple[] =>
  codes.length > 0 ? [...codes, [stock, MARK, literal('true', xsd('boolean'))]] : [];

const loadsAmong = (g: Reader, states: readonly Term[]) =>
  readStates(g, states).flatMap((state) => (state.kind === 'load' ? [asLoad(g, state)] : []));

/** The data for an export. A unit or wagon with no codes of its own gets those of its loads, if they all agree. */
export function withRidOnStock(graph: Graph): Graph {
  const dangerous = loadsAmong(graph, membersOf(graph, t('LoadState'))).filter(
    ({ goods }) => isDangerous(goods) && !goods.statedOn,
  );
  const holders = new Map(dangerous.flatMap((load) => holdersOf(load).map((stock) => [stock.id, { stock, load }])));
  const add = [...holders.values()].flatMap(({ stock, load }) => {
    const agrees = (other: Load) => RID.every(([code]) => other.goods[code] === load.goods[code]);
    return !isDangerous(stock) && loadsOf(graph, stock.id).every(agrees)
      ? marked(stock.id, codesOn(stock.id, load))
      : [];
  });
  return add.length > 0 ? graph.apply({ add, remove: [] }) : graph;
}

/** For a message that carries these states: each unit or wagon has the codes of its load in place of its own. */
export function ridOfPayload(g: Reader, states: readonly Term[]): Change {
  const held = loadsAmong(g, states)
    .filter(({ goods }) => !goods.statedOn)
    .flatMap((load) => holdersOf(load).map(({ id }) => ({ id, load })));
  return {
    remove: held.flatMap(({ id }) =>
      RID.flatMap(([, term]) => g.objects(id, term).map((value): Triple => [id, term, value])),
    ),
    add: held.flatMap(({ id, load }) => marked(id, codesOn(id, load))),
  };
}

/** The triples of a file, less the codes that a unit or a wagon only repeats. */
export function withoutRepeatedRid(triples: readonly Triple[]): readonly Triple[] {
  const repeating = new Set(triples.filter(([, predicate]) => predicate === MARK).map(([stock]) => stock));
  if (repeating.size === 0) return triples;
  return triples.filter(([node, predicate]) => !(repeating.has(node) && REPEATED.has(predicate)));
}
