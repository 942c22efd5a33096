import type { OpenedOntology } from '../../graphol/import/keep-ontology';
import { isEmptyModel, type Model } from '../../graphol/model';
import { isBlankProject, type Project, UNTITLED } from '../project';
import { attach, attachmentOf } from './attachments';
import { type Content, type ReadFile, stem } from './content';
import { mergeModels } from './merge-models';
import { mainOntology, type OntologyFile, ontologiesAmong, saysNothingNew } from './ontologies';

export interface AddOptions {
  /** Makes the model of an OWL ontology: by drawing it, or by just keeping it where nobody will look. */
  readonly toModel: (ontology: OpenedOntology) => Model | Promise<Model>;
}

/**
 * The project with all that the files hold. Where it has no model yet, the first ontology that no other imports
 * becomes the model; further ontologies are attached. Adding the same files again changes nothing.
 */
export async function addFiles(start: Project, files: readonly ReadFile[], options: AddOptions): Promise<Project> {
  const named = isBlankProject(start) && start.name === UNTITLED && files[0];
  let project = named ? { ...start, name: stem(named.name) } : start;
  for (const { name, contents } of files) for (const content of contents) project = add(project, name, content);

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

function add(project: Project, name: string, content: Content): Project {
  switch (content.kind) {
    case 'project':
      return isBlankProject(project) ? content.project : mergeProjects(project, content.project);
    case 'diagrams':
      return { ...project, model: mergeModels(project.model, content.model) };
    case 'data':
      return {
        ...project,
        data: project.data.apply({ remove: [], add: content.triples }),
        prefixes: { ...content.prefixes, ...project.prefixes },
      };
    case 'shapes':
      return { ...project, shapes: attach(project.shapes, [attachmentOf(name, content.triples, content.prefixes)]) };
    case 'axioms':
    case 'ontology':
      return project;
  }
}

const mergeProjects = (project: Project, other: Project): Project => ({
  ...add(project, other.name, { kind: 'data', triples: other.data.triples(), prefixes: other.prefixes }),
  model: mergeModels(project.model, other.model),
  imports: attach(project.imports, other.imports),
  shapes: attach(project.shapes, other.shapes),
});
