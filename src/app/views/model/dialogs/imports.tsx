import { X } from 'lucide-react';
import { ok } from '../../../../base/result';
import { isValidIri } from '../../../../graphol/iri';
import type { Import } from '../../../../graphol/model';
import { importKey } from '../../../../project/open/attachments';
import type { InputFile } from '../../../../project/open/content';
import type { Attachment, Project } from '../../../../project/project';
import type { Iri } from '../../../../rdf/term';
import type { JobControls } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { editProject, useProject } from '../../../store/project';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { runTask } from '../../../worker/run-task';
import { FileButton } from './file-button';

const serves = ({ iris }: Attachment, { iri }: Import) => iris.map(importKey).includes(importKey(iri));

const withImport = (project: Project, iri: Iri): Project =>
  project.model.imports.some((entry) => entry.iri === iri)
    ? project
    : { ...project, model: { ...project.model, imports: [...project.model.imports, { iri }] } };

/** The file stands for `wanted` whatever it calls itself, since an import often names a download address. */
async function attach(file: InputFile, controls: JobControls, wanted?: Iri): Promise<void> {
  const read = await runTask('model', 'readImport', file, controls);
  const iri = wanted ?? read.iris[0];
  if (!iri)
    throw new Error(
      `${file.name} gives its ontology no IRI. Add an import by its IRI first, then choose this file for it.`,
    );
  if (!read.iris.includes(iri))
    notify(`${file.name} calls itself ${read.iris[0] ?? 'nothing'}. It now stands for ${iri} too.`);
  const attachment = { ...read, iris: [...new Set([...read.iris, iri])] };
  editProject('Import ontology', (project) => {
    const others = project.imports.filter(({ iris }) => !iris.some((each) => attachment.iris.includes(each)));
    return ok(withImport({ ...project, imports: [...others, attachment] }, iri));
  });
}

export function Imports() {
  const entries = useProject(({ model }) => model.imports);
  const files = useProject((project) => project.imports);
  const remove = (entry: Import | undefined, file: Attachment | undefined) =>
    editProject('Remove import', (project) =>
      ok({
        ...project,
        imports: files.filter((other) => other !== file),
        model: { ...project.model, imports: entries.filter((other) => other !== entry) },
      }),
    );
  const rows = [
    ...entries.map((entry) => ({ entry, file: files.find((file) => serves(file, entry)) })),
    ...files
      .filter((file) => !entries.some((entry) => serves(file, entry)))
      .map((file) => ({ entry: undefined, file })),
  ];
  return (
    <Section title="Imports" actions={<FileButton label="Import a file" onFile={attach} />}>
      {rows.map(({ entry, file }, index) => (
        <div key={index} className="row">
          <p className="grow">
            {entry?.iri ?? file?.iris[0]}
            <br />
            <span className="muted small">
              {file ? `Read from ${file.name}` : 'Not opened. Nothing is fetched for you.'}
            </span>
          </p>
          {!file && <FileButton label="Choose" onFile={(chosen, controls) => attach(chosen, controls, entry?.iri)} />}
          <IconButton
            icon={X}
            label={`Remove the import of ${entry?.iri ?? file?.name}`}
            onClick={() => remove(entry, file)}
          />
        </div>
      ))}
      <TextField
        hideLabel
        label="Import by IRI"
        placeholder="Import by IRI"
        value=""
        check={(iri) => (iri === '' || isValidIri(iri) ? undefined : 'A full IRI.')}
        onCommit={(iri) => editProject('Add import', (project) => ok(withImport(project, iri)))}
      />
    </Section>
  );
}
