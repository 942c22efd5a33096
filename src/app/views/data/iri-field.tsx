import type { Namespaces } from '../../../graphol/iri';
import { renameIndividual } from '../../../project/forms/edits';
import { typedValue } from '../../../project/forms/values';
import { queryPrefixes } from '../../../project/query-prefixes';
import type { Graph } from '../../../rdf/graph';
import { isBlank, type Term } from '../../../rdf/term';
import { currentProject, editData } from '../../store/project';
import { currentRoute, navigate } from '../../store/route';
import { TextField } from '../../ui/fields';

/** What a typed IRI is read against: the prefixes that a query knows, and the project's base for a bare name. */
export function dataNamespaces(): Namespaces {
  const project = currentProject();
  return { prefixes: queryPrefixes(project), namespace: project.base };
}

interface IriFieldProps {
  readonly individual: Term;
  readonly data: Graph;
  readonly schema: Graph;
}

export function IriField({ individual, data, schema }: IriFieldProps) {
  const read = (text: string) => typedValue(text, { kind: 'link' }, dataNamespaces());

  function faultOf(text: string) {
    const iri = read(text);
    const change = iri.ok ? renameIndividual(data, schema, individual, iri.value) : iri;
    return change.ok ? undefined : change.reason;
  }

  function rename(text: string) {
    const iri = read(text);
    if (!iri.ok || !editData('Change an IRI', (now) => renameIndividual(now, schema, individual, iri.value)))
      return false;
    navigate('data', { ...currentRoute().params, individual: iri.value }, { replace: true });
    return true;
  }

  return (
    <TextField
      label="IRI"
      placeholder="None yet: type one to name it"
      value={isBlank(individual) ? '' : individual}
      check={faultOf}
      onCommit={rename}
    />
  );
}
