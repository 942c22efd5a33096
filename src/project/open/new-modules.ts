import { deriveAxioms } from '../../graphol/axioms/derive';
import type { OpenedOntology } from '../../graphol/import/keep-ontology';
import type { Axiom } from '../../owl/axiom';
import { readOntology } from '../../owl/rdf/from-rdf';
import { ontologyTriples } from '../../owl/rdf/to-rdf';
import { axiomKey } from '../../owl/syntax/functional-writer';
import { isBlank, type Triple, tripleKey } from '../../rdf/term';
import { triplesOf } from '../module-content';
import { patchBetween } from '../patch';
import { type Module, ownModules } from '../project';
import { attachmentOf } from './attachments';
import { type Content, type ReadFile, sourceFileOf } from './content';

/** A module that a file holds, before it has a place and an id in the project. */
export interface NewModule {
  readonly module: Module;
  readonly source: ReadFile;
  /** For an OWL file, to draw it. `context` is what other modules say, which tells the kind of each borrowed term. */
  readonly open?: (context: readonly Triple[]) => OpenedOntology;
}

/** Those with diagrams come first, so that they are preferred to their own exports. */
export function modulesAmong(files: readonly ReadFile[]): NewModule[] {
  const all = files.flatMap((source) => source.contents.flatMap((content) => modulesIn(content, source)));
  const isDrawn = ({ module }: NewModule) => module.kind === 'drawn';
  return [...all.filter(isDrawn), ...all.filter((each) => !isDrawn(each))];
}

function modulesIn(content: Content, source: ReadFile): NewModule[] {
  const file = sourceFileOf(source);
  const fields = { id: '', ...(file && { file }), ...(source.role === 'ontology' && { forAll: true as const }) };
  switch (content.kind) {
    case 'project':
      return ownModules(content.project).map((module) => ({ module, source }));
    case 'diagrams':
      return [{ module: { ...fields, kind: 'drawn', model: content.model }, source }];
    case 'ontology': {
      const { triples, prefixes } = content;
      const attachment = attachmentOf(source.name, triples, prefixes);
      const open = (context: readonly Triple[]) => ({ ...readOntology(triples, context), prefixes });
      return [{ module: { ...fields, kind: 'attached', attachment }, source, open }];
    }
    case 'axioms': {
      const { ontology, prefixes } = content;
      const { axioms, ...header } = ontology;
      const attachment = attachmentOf(source.name, ontologyTriples(ontology), prefixes);
      const open = () => ({ header, prefixes, axioms: axioms.map((axiom) => ({ axiom })) });
      return [{ module: { ...fields, kind: 'attached', attachment }, source, open }];
    }
    default:
      return [];
  }
}

const hasDiagrams = (module: Module) => module.kind === 'drawn' && module.model.diagrams.length > 0;

function axiomsIn(module: Module): Axiom[] {
  const sourced = module.kind === 'drawn' ? deriveAxioms(module.model) : readOntology(triplesOf(module));
  return sourced.axioms.map(({ axiom }) => axiom);
}

/** Whether all that it holds, diagrams included, is in the known module already. */
export function addsNothing(fresh: Module, known: Module): boolean {
  if (fresh.kind === 'drawn' && hasDiagrams(fresh))
    return known.kind === 'drawn' && patchBetween(known.model, fresh.model) === undefined;
  const said = new Set(triplesOf(known).map(tripleKey));
  const news = triplesOf(fresh).filter((triple) => !said.has(tripleKey(triple)));
  if (news.length === 0) return true;
  if (news.some((triple) => !triple.some(isBlank))) return false;
  // Blank nodes have other labels in each file, so what they say is compared as axioms.
  const keyOf = (axiom: Axiom) => axiomKey(axiom, { annotations: true });
  const axioms = new Set(axiomsIn(known).map(keyOf));
  const { rest } = readOntology(triplesOf(fresh));
  return (
    rest.every((triple) => said.has(tripleKey(triple))) && axiomsIn(fresh).every((each) => axioms.has(keyOf(each)))
  );
}
