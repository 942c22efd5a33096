import { counted } from '../../base/wording';
import type { OpenedOntology } from '../../graphol/import/keep-ontology';
import { isEmptyModel, type Model } from '../../graphol/model';
import { mergedInto } from '../../rail/exchange/merge';
import type { ImportOptions } from '../../rail/exchange/source';
import { isBlankProject, type Project, UNTITLED } from '../project';
import { attach, attachmentOf } from './attachments';
import { type Content, exchangeFiles, notesOn, type ReadFile, stem } from './content';
import type { Imported } from './import-sources';
import { mergeModels } from './merge-models';
import { mainOntology, type OntologyFile, ontologiesAmong, saysNothingNew } from './ontologies';

export interface AddOptions extends ImportOptions {
  /** Makes the model of an OWL ontology: by drawing it, or by just keeping it where nobody will look. */
  readonly toModel: (ontology: OpenedOntology) => Model | Promise<Model>;
}

/** The project with all that the files hold. Adding the same files again changes nothing. */
export async function addFiles(start: Project, files: readonly ReadFile[], options: AddOptions): Promise<Imported> {
  const named = isBlankProject(start) && start.name === UNTITLED && files[0];
  const notes = notesOn(files);
  let project = named ? { ...start, name: stem(named.name) } : start;
  for (const { name, contents } of files) {
    for (const content of contents) project = add(project, name, content, (note) => notes.push(`${name}: ${note}`));
  }
  project = await addOntologies(project, files, options);
  const exchanged = exchangeFiles(files);
  if (exchanged.length === 0) return { project, added: [], known: 0, badRows: [], notes };
  const imported = (await import('./import-sources')).importSources(project, exchanged, options);
  return { ...imported, notes: [...notes, ...imported.notes] };
}

/** Where there is no model yet, the first ontology that no other imports becomes it; further ones are attached. */
async function addOntologies(project: Project, files: readonly ReadFile[], options: AddOptions): Promise<Project> {
  const ontologies = ontologiesAmong(files);
  const main = isEmptyModel(project.model) ? mainOntology(ontologies) : undefined;
  const others = ontologies.filter((other) => other !== main);
  const context = () => [
    ...project.imports.flatMap(({ triples }) => triples),
    ...others.flatMap((other) => other.triples()),
  ];
  const model = main ? await options.toModel(main.open(context())) : project.model;
  const attached = others.filter((other) => !saysNothingNew(other, model)).map(asAttachment);
  return { ...project, model, imports: attach(project.imports, attached) };
}

const asAttachment = (file: OntologyFile) => attachmentOf(file.name, file.triples(), file.prefixes);

function add(project: Project, name: string, content: Content, note: (text: string) => void): Project {
  switch (content.kind) {
    case 'project': {
      const { data, prefixes, model, imports, shapes } = content.project;
      if (isBlankProject(project)) return content.project;
      return {
        ...add(project, name, { kind: 'data', triples: data.triples(), prefixes }, note),
        model: mergeModels(project.model, model),
        imports: attach(project.imports, imports),
        shapes: attach(project.shapes, shapes),
      };
    }
    case 'diagrams':
      return { ...project, model: mergeModels(project.model, content.model) };
    case 'data': {
      const merged = mergedInto(project.data, content.triples);
      if (merged.matched > 0)
        note(`${counted(merged.matched, 'place')} matched what the project has, whose names, codes and zones stay.`);
      return {
        ...project,
        data: project.data.apply({ remove: [], add: merged.add }),
        prefixes: { ...content.prefixes, ...project.prefixes },
      };
    }
    case 'shapes':
      return { ...project, shapes: attach(project.shapes, [attachmentOf(name, content.triples, content.prefixes)]) };
    default:
      return project;
  }
}
