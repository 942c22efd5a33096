import type { Finding } from '../../base/finding';
import { Graph } from '../../rdf/graph';
import { compareText } from '../../rdf/term';
import { withRailway } from '../bundled';
import { triplesOf } from '../module-content';
import { moduleGraph } from '../modules';
import { nameIn } from '../names';
import { InputError } from '../open/input-error';
import { ownModules, type Project } from '../project';

/** The user's own shapes, on the data together with its ontologies, whose subclasses and code lists they rely on. */
export async function checkShapes(project: Project): Promise<Finding[]> {
  if (project.shapes.length === 0) return [];
  const modules = await withRailway(moduleGraph(project.modules).inForce);
  const sampled = project.data.size > 0 ? (await import('./sample-days')).withDaysForShapes(project) : undefined;
  const own = (sampled?.data ?? project.data).apply({ remove: [], add: ownModules(project).flatMap(triplesOf) });
  const data = own.apply({ remove: [], add: modules.filter(({ kind }) => kind === 'bundled').flatMap(triplesOf) });
  const isBundled = (focus: string) => own.outgoing(focus).size === 0 && data.outgoing(focus).size > 0;
  const { validate } = await import('../../rdf/shacl/validate');
  const violations = await validate(Graph.of(project.shapes.flatMap(({ triples }) => triples)), data).catch(
    (failure: Error) => {
      throw new InputError(
        `${project.shapes.map(({ name }) => name).join(', ')}: The shapes cannot be run. ${failure.message}`,
      );
    },
  );
  const findings = violations
    .filter(({ focus }) => !isBundled(focus))
    .map(({ focus, severity, path, value, message }) => {
      const where = [nameIn([data], focus), path, value && value !== focus && `“${nameIn([data], value)}”`]
        .filter(Boolean)
        .join(', ');
      return { rule: 'shacl', severity, focus, message: `${where}: ${message}` };
    })
    .sort((a, b) => compareText(a.focus, b.focus) || compareText(a.message, b.message));
  return sampled?.nameDays(findings) ?? findings;
}
