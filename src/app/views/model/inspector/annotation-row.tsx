import { ChevronDown, X } from 'lucide-react';
import { capital } from '../../../../base/wording';
import { inWords } from '../../../../project/check/literals';
import { textIn, typedValue, type ValueForm } from '../../../../project/forms/values';
import { type Iri, isBlank, type Term } from '../../../../rdf/term';
import { owl, rdfs, skos, xsd } from '../../../../rdf/vocabulary';
import { notify } from '../../../store/notices';
import { Button, IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { LanguageField } from '../../../ui/language-field';
import { Menu } from '../../../ui/menu';
import { currentModel, currentNamespaces } from '../open-module';
import './annotations.css';

const DATATYPES = ['boolean', 'integer', 'decimal', 'double', 'date', 'dateTime', 'gYear', 'duration', 'anyURI'].map(
  (name) => xsd(name),
);

/** Enter ends these, where it starts a new line in a longer text. */
const ONE_LINE = [
  rdfs('label'),
  owl('versionInfo'),
  ...['prefLabel', 'altLabel', 'hiddenLabel', 'notation'].map((name) => skos(name)),
];

const isText = (form: ValueForm) => form.kind === 'literal' && form.datatype === xsd('string');

function nameOfForm(form: ValueForm): string {
  if (form.kind === 'link') return 'Link (IRI)';
  return isText(form) ? 'Text' : capital(inWords(form.datatype));
}

interface AnnotationRowProps {
  readonly property: Iri;
  readonly title: string;
  /** Empty for a new annotation. */
  readonly text: string;
  readonly form: ValueForm;
  readonly onValue: (value: Term) => void;
  /** Given for a new annotation, which has no value yet to carry its language or datatype. */
  readonly onForm?: (form: ValueForm) => void;
  readonly onRemove: () => void;
}

export function AnnotationRow({ property, title, text, form, onValue, onForm, onRemove }: AnnotationRowProps) {
  const isNew = onForm !== undefined;
  const isUnnamed = form.kind === 'link' && isBlank(text);
  const read = (typed: string, as = form) => typedValue(typed, as, currentNamespaces());

  function faultOf(typed: string) {
    const value = read(typed);
    return value.ok || typed.trim() === '' ? undefined : value.reason;
  }

  function setText(typed: string) {
    if (typed.trim() === '') return onRemove();
    const value = read(typed);
    if (value.ok) onValue(value.value);
  }

  function setForm(next: ValueForm) {
    if (onForm) return onForm(next);
    const value = read(text, next);
    if (value.ok) onValue(value.value);
    else notify(`${value.reason} Change the text first.`);
  }

  function formEntries() {
    const typed = DATATYPES.map((datatype): ValueForm => ({ kind: 'literal', datatype }));
    const forms: ValueForm[] = [textIn(currentModel().language), { kind: 'link' }, ...typed];
    return forms.map((each) => {
      const checked = nameOfForm(each) === nameOfForm(form);
      return { label: nameOfForm(each), checked, run: () => checked || setForm(each) };
    });
  }

  return (
    <div className="annotation-row">
      <div className="row">
        <span className="field-label grow truncate" title={property}>
          {title}
        </span>
        <Menu entries={formEntries} align="end">
          <Button
            variant="quiet"
            className="value-kind"
            aria-label={`Datatype of ${title}: ${nameOfForm(form)}`}
            disabled={isUnnamed}
          >
            {nameOfForm(form)}
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
        <IconButton icon={X} label={`Remove ${title}`} onClick={onRemove} />
      </div>
      <div className="with-language">
        <TextField
          hideLabel
          autoFocus={isNew}
          label={isNew ? `New ${title}` : title}
          multiline={isText(form) && (!ONE_LINE.includes(property) || text.includes('\n'))}
          disabled={isUnnamed}
          value={text}
          check={faultOf}
          onCommit={setText}
        />
        {form.kind === 'literal' && isText(form) && (
          <LanguageField
            of={isNew ? `the new ${title}` : title}
            text={text}
            value={form.language ?? ''}
            onCommit={(tag) => setForm(textIn(tag))}
          />
        )}
      </div>
    </div>
  );
}
