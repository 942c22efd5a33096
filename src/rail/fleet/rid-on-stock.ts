import { listed } from '../../base/wording';
import { type Change, Graph } from '../../rdf/graph';
import { lexicalOf, literal, type Term, type Triple } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { linked, membersOf, type Reader, textOf } from '../graph/reader';
import { readStates } from '../states/state';
import { dul, rg, t } from '../vocabulary';
import { DANGER_TERMS, isDangerous } from './goods';
import { asLoad, type Load, loadsOf } from './loads';
import { RID_CODES, type RidCode } from './numbers';
import { RID_TERMS, readStock, type Stock, stockText } from './stock';

// The railway model has dangerous goods on a unit or a wagon, and Railgraph has them on the load. A file that goes to
// others has them in both places, with a mark by which the repetition is dropped when the file is opened again.

const MARK = rg('ridFromLoad');
const RID = Object.entries(RID_TERMS) as [RidCode, Term][];
const REPEATED = new Set(Object.values(RID_TERMS));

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

/** The codes of a unit or wagon that none of its loads has, such as "UN number 1017". */
function differingCodes(file: Graph, stock: Term): string[] {
  const loads = linked(file, stock, dul('hasSetting'));
  return RID.flatMap(([code, term]) => {
    const ofLoads = loads.map((load) => textOf(file, load, DANGER_TERMS[code]));
    const values = file.objects(stock, term).map(lexicalOf);
    return values.filter((value) => !ofLoads.includes(value)).map((value) => `${RID_CODES[code].name} ${value}`);
  });
}

/**
 * The triples of a file, less the codes that a unit or a wagon only repeats. Where someone has changed or added one,
 * its codes stay as its own, and `note` is told.
 */
export function withoutRepeatedRid(triples: readonly Triple[], note?: (text: string) => void): readonly Triple[] {
  const repeating = new Set(triples.filter(([, predicate]) => predicate === MARK).map(([stock]) => stock));
  if (repeating.size === 0) return triples;
  const file = Graph.of(triples);
  for (const stock of repeating) {
    const codes = differingCodes(file, stock);
    if (codes.length === 0) continue;
    repeating.delete(stock);
    note?.(
      `The file gives ${stockText(readStock(file, stock))} ${listed(codes)}, which its load does not have. Both keep their codes, and those of the load count. Correct the load if the file is right.`,
    );
  }
  return triples.filter(([node, predicate]) => predicate !== MARK && !(repeating.has(node) && REPEATED.has(predicate)));
}
