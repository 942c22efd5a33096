import type { Draft } from '../../../rail/graph/draft';
import type { Term } from '../../../rdf/term';
import { Field } from '../../ui/fields';
import { CompanyPicker } from './company-picker';

interface CompanyFieldProps {
  readonly label: string;
  readonly company: Term | undefined;
  readonly write: (draft: Draft, company: Term | undefined) => void;
}

export const CompanyField = (props: CompanyFieldProps) => (
  <Field label={props.label}>{(id) => <CompanyPicker id={id} {...props} />}</Field>
);
