import type { Model } from '../graphol/model';
import { attachmentOf } from './open/attachments';
import { type BundledModule, type Module, RAILWAY } from './project';

// The railway model is large, so it is loaded on first use, and once for all projects.

async function loadTriples(): Promise<BundledModule> {
  const [{ default: text }, { readTurtle }] = await Promise.all([
    import('../../ontology/railway.ttl?raw'),
    import('../rdf/turtle-reader'),
  ]);
  const { triples, prefixes } = readTurtle(text);
  return { ...RAILWAY, attachment: attachmentOf('railway.ttl', triples, prefixes) };
}

async function loadDiagrams(): Promise<Model> {
  const [{ default: text }, { readGraphol }] = await Promise.all([
    import('../../ontology/railway.graphol?raw'),
    import('../graphol/file/read'),
  ]);
  return readGraphol(text);
}

let railway: BundledModule | undefined;
let diagrams: Model | undefined;

/** The bundled module, with its triples. */
export async function railwayModule(): Promise<BundledModule> {
  const loaded = railway ?? (await loadTriples());
  railway ??= loaded;
  return railway;
}

export async function railwayDiagrams(): Promise<Model> {
  const loaded = diagrams ?? (await loadDiagrams());
  diagrams ??= loaded;
  return diagrams;
}

/** The same modules, with the bundled one loaded if it is among them. */
export async function withRailway(modules: readonly Module[]): Promise<readonly Module[]> {
  if (!modules.some(({ kind }) => kind === 'bundled')) return modules;
  const loaded = await railwayModule();
  return modules.map((module) => (module.kind === 'bundled' ? loaded : module));
}
