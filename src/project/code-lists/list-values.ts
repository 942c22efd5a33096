import { ok, type Result, refuse } from '../../base/result';
import { firstFew } from '../../base/wording';
import { type CodeList, definitionWith } from '../../graphol/codes/lists';
import { retyped } from '../../graphol/notation/values';
import { localName } from '../../rdf/prefixes';
import { lexicalOf, type Term } from '../../rdf/term';
import { valueOfLiteral } from '../../reasoner/datatypes/values';
import type { Plan } from '../edit/plan';
import type { Project } from '../project';
import { applyChange } from '../terms-table/apply-change';
import type { Change } from '../terms-table/table';
import { datatypeFault } from '../terms-table/value-edits';
import type { Holder } from './holder';

/** 1000 and 01000 are one integer. A pair that the list came with is let be. */
function isRepeat({ codes }: CodeList, a: Term, b: Term): boolean {
  if (a === b) return true;
  if (codes.includes(a) && codes.includes(b)) return false;
  const [first, second] = [valueOfLiteral(a), valueOfLiteral(b)];
  if (typeof first === 'string' || typeof second === 'string') return false;
  return first.family === second.family && first.key === second.key;
}

/** Gives an enumerated datatype these values. A new one takes the datatype of the value in its place, or of the first. */
export function planListValues(
  project: Project,
  holder: Holder,
  list: CodeList,
  texts: readonly string[],
): Result<Plan> {
  if (list.kind !== 'datatype') return refuse(`${localName(list.iri)} is not a datatype.`);
  const values = texts.flatMap((text, at) => {
    const before = list.codes[at];
    if (before !== undefined && lexicalOf(before) === text) return [before];
    return text === '' ? [] : [retyped(text, before ?? list.codes[0])];
  });
  const repeated = values.find((value, at) =>
    values.some((other, index) => index < at && isRepeat(list, value, other)),
  );
  if (repeated) return refuse(`The list has “${lexicalOf(repeated)}” already.`);
  const [fault] = values.filter((value) => !list.codes.includes(value)).flatMap((value) => datatypeFault(value) ?? []);
  if (fault) return refuse(fault);
  if (values.length === 0) return refuse('A closed list needs at least one code.');
  const change: Change = { replaced: [[list.definition, definitionWith(list.definition, values)]] };
  const next = applyChange(project, { module: holder.open?.module, isUndrawn: true }, change);
  const left = firstFew(values.map(lexicalOf), 5);
  const narrowing = `The list is closed, so every ${localName(list.iri)} must now be one of these: ${left}.`;
  return ok({ project: next, effects: values.length < list.codes.length ? [narrowing] : [], cautions: [] });
}
