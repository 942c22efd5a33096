import { tidy } from '../../../graphol/draw/tidy';
import { modelTriples } from '../../../graphol/export';
import { isEmptyModel } from '../../../graphol/model';
import { lookOf, type NameStyle } from '../../../graphol/names';
import { attachmentOf } from '../../../project/open/attachments';
import type { InputFile } from '../../../project/open/content';
import { InputError } from '../../../project/open/input-error';
import { openFiles } from '../../../project/open/open-files';
import type { TaskContext } from '../../worker/task';

interface TidyInput {
  readonly diagram: string;
  readonly items: readonly string[];
  readonly style: NameStyle;
}

export function tidyItems({ diagram: id, items, style }: TidyInput, { project: { model } }: TaskContext) {
  const diagram = model.diagrams.find((each) => each.id === id);
  return diagram && tidy(diagram, items, lookOf(model, style));
}

/** The model in a file of any format, without opening it. */
export async function readVersion(file: InputFile) {
  const { model } = (await openFiles([file])).project;
  if (isEmptyModel(model)) throw new InputError(`${file.name}: It holds no ontology.`);
  return model;
}

export async function readImport(file: InputFile) {
  const model = await readVersion(file);
  return attachmentOf(file.name, modelTriples(model), model.prefixes);
}
