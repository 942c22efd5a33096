import type { Finding } from '../../base/finding';
import { modelTriples } from '../../graphol/export';
import { Graph } from '../../rdf/graph';
import { compareText } from '../../rdf/term';
import { ontologiesFor } from '../bundled';
import { nameIn } from '../names';
import { InputError } from '../open/input-error';
import type { Project } from '../project';

/** The user's own shapes, on the data together with its ontologies, whose subclasses and code lists they rely on. */
export async function checkShapes(project: Project): Promise<Finding[]> {
  if (project.shapes.length === 0) return [];
  const { model, imports } = await ontologiesFor(project);
  const schema = [...modelTriples(model), ...imports.flatMap(({ triples }) => triples)];
  const data = project.data.apply({ remove: [], add: schema });
  const isBundled = (focus: string) =>
    imports !== project.imports && project.data.outgoing(focus).size === 0 && data.outgoing(focus).size > 0;
  const { validate } = await import('../../rdf/shacl/validate');
  const violations = await validate(Graph.of(project.shapes.flatMap(({ triples }) => triples)), data).catch(
    (failure: Error) => {
      throw new InputError(
        `${project.shapes.map(({ name }) => name).join(', ')}: The shapes cannot be run. ${failure.message}`,
      );
    },
  );
  return violations
    .filter(({ focus }) => !isBundled(focus))
    .map(({ focus, severity, path, value, message }) => {
      const where = [nameIn([data], focus), path, value && value !== focus && `“${nameIn([data], value)}”`]
        .filter(Boolean)
        .join(', ');
      return { rule: 'shacl', severity, focus, message: `${where}: ${message}` };
    })
    .sort((a, b) => compareText(a.focus, b.focus) || compareText(a.message, b.message));
}
