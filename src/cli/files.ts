import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { InputFile } from '../project/open/content';
import { InputError } from '../project/open/input-error';
import { refuseOversize } from '../project/open/limits';
import type { OpenOptions } from '../project/open/open-files';
import type { Project } from '../project/project';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  ENOTDIR: 'A part of its path is not a folder.',
  EEXIST: 'A part of its path is not a folder.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

function explained(path: string, failure: unknown): unknown {
  if (!(failure instanceof Error && 'code' in failure)) return failure;
  return new InputError(`${path}: ${CAUSES[String(failure.code)] ?? failure.message}`);
}

export async function readInput(path: string, role?: InputFile['role']): Promise<InputFile> {
  try {
    refuseOversize(path, (await stat(path)).size);
    return { name: path, bytes: await readFile(path), ...(role && { role }) };
  } catch (failure) {
    throw explained(path, failure);
  }
}

/** One project of all the files. Notes on how they were read go to standard error. */
export async function openInputs(inputs: readonly (string | InputFile)[], options?: OpenOptions): Promise<Project> {
  const files = await Promise.all(inputs.map((input) => (typeof input === 'string' ? readInput(input) : input)));
  const { project, notes } = await (await import('../project/open/open-files')).openFiles(files, options);
  for (const note of notes) console.error(note);
  return project;
}

export const MODULE_OPTION = ['--module <iri-or-file-name>', 'take this module alone'] as const;

/** One project of all the files, or of the one module among them that `--module` names. */
export async function openModules(paths: readonly string[], wanted: string | undefined, options: OpenOptions) {
  if (wanted === undefined) return openInputs(paths, options);
  const project = await openInputs(paths, { ...options, draw: false });
  const { moduleNamed, onlyModule } = await import('../project/export/one-module');
  return onlyModule(project, moduleNamed(project, wanted), options.draw);
}

/** Writes the file whole or not at all. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (failure) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw explained(path, failure);
  }
}
