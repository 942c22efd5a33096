import { hash } from '../../base/hash';
import { DEFAULT_BASE } from '../../rdf/collector';
import { resolveIri } from '../../rdf/iri';
import { type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import { lineAt, ReadError } from '../../rdf/read-error';
import type { Axiom, EntityKind } from '../axiom';
import { axiomKey } from '../syntax/functional-writer';
import type { OntologyDocument } from '../syntax/tree';
import { annotated, readGroup, readSection, readSubject } from './axiom-reader';
import { DocumentNames, Undecided } from './document-names';
import { ExpressionReader } from './expression-reader';
import { quoted, TextFault } from './fault';
import { ENTITY_KINDS, FRAMES } from './keywords';
import { childrenOf, keywordOf, operandOf, operandsOf, parse, type Syntax } from './syntax';

export interface ManchesterDocument extends OntologyDocument {
  /** What was assumed, in sentences. */
  readonly notes: readonly string[];
  /** The lines of its SWRL rules, which are not OWL 2 and are not read. */
  readonly ruleLines: readonly number[];
}

/** Reads a part of the file, or throws `Undecided`. */
type Step = () => Axiom[];

/** Reads a document in OWL 2 Manchester syntax. */
export function readManchester(text: string): ManchesterDocument {
  try {
    return readDocument(text);
  } catch (fault) {
    if (fault instanceof TextFault) throw new ReadError(fault.message, lineAt(text, fault.from));
    throw fault;
  }
}

function readDocument(text: string): ManchesterDocument {
  const root = parse(text, 'Document');
  const prefixes = prefixesIn(root);
  const identity = childrenOf(root, 'Ontology').flatMap(operandsOf);
  const base = identity[0]?.text.startsWith('<')
    ? resolveIri(identity[0].text.slice(1, -1), DEFAULT_BASE)
    : prefixes[''];
  const names = new DocumentNames(prefixes, base, hash(text).slice(0, 8));
  const read = new ExpressionReader(names);

  for (const frame of childrenOf(root, 'Frame')) {
    const subject = operandOf(operandOf(frame));
    if (isNamed(subject)) names.declare({ entity: kindOf(frame), iri: names.spelledIri(subject) });
  }

  const [iri, version] = identity.map((each) => read.iri(each));
  const imports = childrenOf(root, 'Import').map((each) => read.iri(operandOf(each)));
  const annotations = read.annotationsOn(root);
  const steps = root.children.flatMap((node): Step[] => {
    if (node.type === 'Group') return [() => [readGroup(read, keywordOf(node), operandsOf(node), node)]];
    return node.type === 'Frame' ? frameSteps(node, read) : [];
  });

  // Protégé writes an axiom such as a disjointness in the frames of both its terms.
  const axioms = new Map(runAll(steps, names).map((axiom) => [axiomKey(axiom, { annotations: true }), axiom]));
  return {
    ontology: { ...(iri && { iri }), ...(version && { version }), imports, annotations, axioms: [...axioms.values()] },
    prefixes,
    notes: names.notes(),
    ruleLines: childrenOf(root, 'Rule').map(({ from }) => lineAt(text, from)),
  };
}

function prefixesIn(root: Syntax): Prefixes {
  const prefixes = new Map<string, string>();
  for (const line of childrenOf(root, 'Prefix')) {
    const name = operandOf(line);
    if (!/^[^:]*:$/.test(name.text))
      throw new TextFault(`The prefix ${quoted(name.text)} must end with a colon.`, name);
    const namespace = resolveIri(operandOf(line, 1).text.slice(1, -1), DEFAULT_BASE);
    const prefix = name.text.slice(0, -1);
    if ((prefixes.get(prefix) ?? namespace) !== namespace) {
      throw new TextFault(`The prefix ${quoted(name.text)} is given twice, with different IRIs.`, name);
    }
    prefixes.set(prefix, namespace);
  }
  return { ...standardPrefixes, ...Object.fromEntries(prefixes) };
}

const isNamed = ({ type, text }: Syntax) => type === 'Name' && !text.startsWith('_:');

const kindOf = (frame: Syntax): EntityKind => ENTITY_KINDS.find((kind) => FRAMES[kind] === keywordOf(frame)) ?? 'Class';

function frameSteps(frame: Syntax, read: ExpressionReader): Step[] {
  const entity = kindOf(frame);
  const head = operandOf(frame);
  const subject = operandOf(head);
  const sections = frame.children.slice(2);

  const declaration: Step = () => {
    const annotations = read.annotationsOn(head);
    if (isNamed(subject)) return [annotated({ kind: 'Declaration', entity, iri: read.iri(subject) }, annotations)];
    if (annotations.length > 0) throw new TextFault('Only a name can be declared with annotations.', head);
    if (sections.length === 0 && subject.type !== 'Name' && subject.type !== 'Inverse') {
      throw new TextFault(`Nothing is said of ${quoted(subject.text)}. Is a keyword missing?`, subject);
    }
    return [];
  };
  const stepOf = (section: Syntax) => () =>
    readSection(read, readSubject(read, entity, subject), keywordOf(section), operandsOf(section), section);
  return [declaration, ...sections.map(stepOf)];
}

/** A step waits while the others may yet show the kind of one of its properties, so the file's order does not matter. */
function runAll(steps: readonly Step[], names: DocumentNames): Axiom[] {
  const results = new Map<Step, Axiom[]>();
  while (results.size < steps.length) {
    const learnt = names.learnt;
    for (const step of steps.filter((each) => !results.has(each))) {
      try {
        results.set(step, step());
      } catch (failure) {
        if (!(failure instanceof Undecided)) throw failure;
      }
    }
    if (names.learnt === learnt) names.guesses = true;
  }
  return steps.flatMap((step) => results.get(step) ?? []);
}
