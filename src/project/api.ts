import type * as Api from './api-types';
import { checkProject } from './check/check-project';
import { reportOf } from './check/report';
import { exportProject } from './export/export-project';
import { moduleNamed, onlyModule } from './export/one-module';
import { holds, isWritable, WRITABLE } from './formats';
import { InputError } from './open/input-error';
import { openFiles } from './open/open-files';
import type { Project } from './project';

/** Opens the files again, with an OWL ontology drawn, for the two formats that hold diagrams. */
type Reopen = () => Promise<Project>;
const opened = new WeakMap<Api.Project, { readonly project: Project; readonly drawn: Reopen }>();

function behind(handle: Api.Project) {
  const found = opened.get(handle);
  if (!found) throw new TypeError('This is not a project that `open` gave.');
  return found;
}

export const open: typeof Api.open = async (files, options = {}) => {
  const inputs = files.map(({ content, ...file }) => ({
    ...file,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));
  const { project, notes } = await openFiles(inputs, options);
  const handle = Object.freeze({ notes }) as Api.Project;
  opened.set(handle, { project, drawn: async () => (await openFiles(inputs, { ...options, draw: true })).project });
  return handle;
};

export const check: typeof Api.check = async (handle, options) =>
  reportOf(await checkProject(behind(handle).project, options));

export const exportAs = (async (handle, format, { module } = {}) => {
  if (!isWritable(format)) throw new InputError(`The format must be one of ${WRITABLE.join(', ')}.`);
  const { project, drawn } = behind(handle);
  const draw = holds(format, 'diagrams');
  if (module === undefined) return exportProject(draw ? await drawn() : project, format);
  return exportProject(await onlyModule(project, moduleNamed(project, module), draw), format);
}) as typeof Api.exportAs;
