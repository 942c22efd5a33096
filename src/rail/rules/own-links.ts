import { error, type Finding } from '../../base/finding';
import { capital } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { owl } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { fieldsOf } from '../extension/kinds';
import { valueText } from '../extension/values';
import type { Reader } from '../graph/reader';
import { describe } from './describe';

/** OWL would conclude that the two values of a functional link are one thing, which no operator means. */
export function checkOwnLinks(g: Reader, node: Term, findings: Finding[]): void {
  if (!extensionOf(g).fields.some(({ id }) => g.objects(node, id).length > 1)) return;
  const areSame = (a: Term, b: Term) => a === b || g.objects(a, owl('sameAs')).includes(b);
  for (const field of fieldsOf(g, node).filter(({ single, range }) => single && range.type === 'link')) {
    const [first = '', ...rest] = g.objects(node, field.id);
    const other = rest.find((value) => !areSame(first, value) && !areSame(value, first));
    if (other === undefined) continue;
    const shown = [first, other].map((value) => valueText(g, field, value)).join(' and ');
    const message = `${capital(describe(g, node))} has more than one ${field.label}: ${shown}.`;
    findings.push(error('value-conflict', node, message));
  }
}
