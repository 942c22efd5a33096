import { addTo } from '../../base/memo';
import { ok, type Result, refuse } from '../../base/result';
import { Sketch } from '../../graphol/draw/sketch';
import { withNewDiagram } from '../../graphol/edit/diagram-list';
import type { Model } from '../../graphol/model';
import { typedIri } from '../../graphol/names';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { withModel } from '../edit/module-edits';
import { closure } from '../forms/schema';
import { type DrawnModule, type Project, withModule } from '../project';
import { applyChange, joinChanges } from './apply-change';
import { nameIn, parentIris } from './cells';
import { findTerms } from './find-terms';
import { nameFromWords } from './new-rows';
import type { OutlineItem } from './outline';
import { KIND_TITLES, type TermTable } from './table';
import { setText } from './value-edits';

export interface OutlineClass extends OutlineItem {
  readonly iri: Iri;
  readonly isNew: boolean;
  /** An earlier line is the same class. */
  readonly isRepeated: boolean;
}

/** The class that the module has under this name or label, or else the IRI of a new one. */
function classFor(table: TermTable, text: string): Result<Iri> {
  const isClass = (iri: Iri) => table.kindsOf(iri).includes('concept');
  const [found, other] = findTerms(table, text, ['name', 'looseName', 'label'], isClass);
  if (found && other) return refuse(`“${text}” could be ${nameIn(table, found)} or ${nameIn(table, other)}.`);
  if (found) return ok(found);
  const typed = /^\S+:\S+$/.test(text) ? typedIri(text, table) : undefined;
  const name = nameFromWords(text, 'concept');
  if (name === '') return refuse(`“${text}” has no letter or digit to make a name of.`);
  const iri = typed?.ok ? typed.value : table.namespace + name;
  const [kind] = table.kindsOf(iri);
  if (!kind || isClass(iri)) return ok(iri);
  return refuse(`“${text}” cannot be a class: the ${KIND_TITLES[kind].toLowerCase()} ${localName(iri)} has that name.`);
}

/** The class of each item. One that is listed under two parents gets both. */
export function classesOf(table: TermTable, items: readonly OutlineItem[]): Result<OutlineClass[]> {
  const classes: OutlineClass[] = [];
  const parents = new Map<Iri, Iri[]>();
  const parentsOf = (iri: Iri) => [...(parents.get(iri) ?? []), ...parentIris(table, iri)];
  const spellings = new Map<Iri, string>();
  for (const item of items) {
    const found = classFor(table, item.text);
    if (!found.ok) return found;
    const iri = found.value;
    const isNew = table.kindsOf(iri).length === 0;
    const earlier = spellings.get(iri) ?? item.text;
    if (isNew && earlier.toLowerCase() !== item.text.toLowerCase()) {
      return refuse(`“${earlier}” and “${item.text}” would both be named ${localName(iri)}. Reword one of them.`);
    }
    if (classes.some((other) => other.iri === iri && other.parent === item.parent)) {
      return refuse(`Two lines side by side read “${item.text}”. Reword one of them, or remove it.`);
    }
    const isRepeated = spellings.has(iri);
    spellings.set(iri, earlier);

    const parent = item.parent === undefined ? undefined : classes[item.parent];
    if (parent && closure([parent.iri], parentsOf).has(iri))
      return refuse(`“${item.text}” cannot go under “${parent.text}”: that would make a circle.`);
    if (parent) addTo(parents, iri, parent.iri);
    classes.push({ ...item, iri, isNew, isRepeated });
  }
  return ok(classes);
}

function withHierarchy(model: Model, classes: readonly OutlineClass[]) {
  const sketch = new Sketch();
  const nodes = new Map<Iri, string>();
  const links = new Set<string>();
  for (const { iri, parent } of classes) {
    const node = nodes.get(iri) ?? sketch.node({ kind: 'concept', iri });
    nodes.set(iri, node);
    const above = parent === undefined ? undefined : nodes.get(classes[parent]?.iri ?? '');
    if (!above || links.has(`${node} ${above}`)) continue;
    links.add(`${node} ${above}`);
    sketch.edge('inclusion', node, above);
  }
  return withNewDiagram(model, classes[0]?.text ?? 'Hierarchy', sketch.diagram());
}

/** Puts the classes on a new diagram, which is yet to be laid out, and labels the new ones with their texts. */
export function addHierarchy(
  project: Project,
  module: DrawnModule,
  table: TermTable,
  classes: readonly OutlineClass[],
): { project: Project; diagram: string } {
  const { model, id } = withHierarchy(module.model, classes);
  const drawn = withModel(module, model);
  const column = table.columns.find(({ field }) => field === 'label');
  const news = new Map(classes.toReversed().flatMap(({ iri, isNew, text }) => (isNew ? [[iri, text]] : [])));
  const labels = [...news]
    .filter(([iri]) => iri.startsWith(table.namespace))
    .flatMap(([iri, text]) => (column ? setText(table, iri, column, text) : []))
    .flatMap((result) => (result.ok ? result.value : []));
  const labelled = applyChange(withModule(project, drawn), { module: drawn, isUndrawn: false }, joinChanges(labels));
  return { project: labelled, diagram: id };
}
