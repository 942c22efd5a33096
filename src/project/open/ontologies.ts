import { deriveAxioms } from '../../graphol/axioms/derive';
import { modelTriples } from '../../graphol/export';
import type { OpenedOntology } from '../../graphol/import/keep-ontology';
import { isEmptyModel, type Model } from '../../graphol/model';
import { readOntology } from '../../owl/rdf/from-rdf';
import { ontologyTriples } from '../../owl/rdf/to-rdf';
import { axiomKey } from '../../owl/syntax/functional-writer';
import type { Prefixes } from '../../rdf/prefixes';
import { isBlank, type Triple, tripleKey } from '../../rdf/term';
import { attachmentOf, importKey, importsIn } from './attachments';
import type { ReadFile } from './content';

/** An OWL ontology in any syntax. */
export interface OntologyFile {
  readonly name: string;
  readonly prefixes: Prefixes;
  readonly triples: () => readonly Triple[];
  /** `context` is what the other ontologies say, which tells what kind each borrowed term is. */
  readonly open: (context: readonly Triple[]) => OpenedOntology;
}

export function ontologiesAmong(files: readonly ReadFile[]): OntologyFile[] {
  return files.flatMap(({ name, contents }) =>
    contents.flatMap((content): OntologyFile[] => {
      if (content.kind === 'ontology') {
        const { triples, prefixes } = content;
        const open = (context: readonly Triple[]) => ({ ...readOntology(triples, context), prefixes });
        return [{ name, prefixes, triples: () => triples, open }];
      }
      if (content.kind !== 'axioms') return [];
      const { ontology, prefixes } = content;
      const { axioms, ...header } = ontology;
      const open = () => ({ header, prefixes, axioms: axioms.map((axiom) => ({ axiom })) });
      return [{ name, prefixes, triples: () => ontologyTriples(ontology), open }];
    }),
  );
}

export function mainOntology(files: readonly OntologyFile[]): OntologyFile | undefined {
  if (files.length < 2) return files[0];
  const imported = new Set(files.flatMap((file) => importsIn(file.triples())).map(importKey));
  const isImported = (file: OntologyFile) =>
    attachmentOf(file.name, file.triples(), {}).iris.some((iri) => imported.has(importKey(iri)));
  return files.find((file) => !isImported(file)) ?? files[0];
}

/** Whether the file is the model itself, or a part of it. */
export function saysNothingNew(file: OntologyFile, model: Model): boolean {
  if (isEmptyModel(model)) return false;
  const said = new Set(modelTriples(model).map(tripleKey));
  const isNew = (triple: Triple) => !said.has(tripleKey(triple));
  if (file.triples().some((triple) => !triple.some(isBlank) && isNew(triple))) return false;
  const keyOf = ({ axiom }: OpenedOntology['axioms'][number]) => axiomKey(axiom, { annotations: true });
  const known = new Set(deriveAxioms(model).axioms.map(keyOf));
  const { axioms, rest = [] } = file.open([]);
  return !rest.some(isNew) && axioms.every((axiom) => known.has(keyOf(axiom)));
}
