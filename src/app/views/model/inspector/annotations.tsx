import { Plus } from 'lucide-react';
import { useState } from 'react';
import { typedIri } from '../../../../graphol/names';
import type { Annotation } from '../../../../owl/axiom';
import { formOf, textIn, typedValue, type ValueForm } from '../../../../project/forms/values';
import { factsIn, outlineOf } from '../../../../project/module-content';
import { compact, localName, standardPrefixes } from '../../../../rdf/prefixes';
import { compareText, type Iri, lexicalOf, type Term } from '../../../../rdf/term';
import { owl, rdfs, skos, xsd } from '../../../../rdf/vocabulary';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { Section } from '../../../ui/workspace';
import { currentNamespaces, useModel } from '../open-module';
import { currentScope } from '../vocabulary';
import { AnnotationRow } from './annotation-row';

const TERMS = 'http://purl.org/dc/terms/';
const USUAL_PREFIXES = { ...standardPrefixes, skos: skos(), dcterms: TERMS };
const USUAL = [
  rdfs('label'),
  rdfs('comment'),
  skos('definition'),
  skos('altLabel'),
  skos('example'),
  rdfs('seeAlso'),
  rdfs('isDefinedBy'),
  owl('versionInfo'),
  ...['title', 'creator', 'source', 'license'].map((name) => TERMS + name),
];
/** These point at things, so an address that is typed into one is an IRI and not text, unless the user chose text. */
const LINKING = [rdfs('seeAlso'), rdfs('isDefinedBy'), `${TERMS}source`, `${TERMS}license`];
const FLAG: ValueForm = { kind: 'literal', datatype: xsd('boolean') };

/** The annotation properties that the open module and its imports declare or use, beside the usual ones. */
function ownProperties(): Iri[] {
  const scope = currentScope();
  const declared = scope
    .flatMap((module) => outlineOf(module).terms)
    .filter(({ kind }) => kind === 'annotation-property')
    .map(({ iri }) => iri);
  const used = scope
    .flatMap((module) => Object.values(factsIn(module)))
    .flatMap(({ annotations = [] }) => annotations.map(({ property }) => property));
  return [...new Set([...declared, ...used])].filter((iri) => !USUAL.includes(iri));
}

function linkIn(text: string): Iri | undefined {
  const link = typedValue(text, { kind: 'link' }, currentNamespaces());
  return link.ok && text.includes(':') ? link.value : undefined;
}

function propertyFault(text: string): string | undefined {
  const iri = typedIri(text, currentNamespaces());
  return iri.ok ? undefined : iri.reason;
}

interface AnnotationsProps {
  readonly annotations: readonly Annotation[] | undefined;
  readonly onChange: (annotations: readonly Annotation[]) => void;
}

/** The one being written, which joins the rest once it has a text. */
interface Adding {
  /** Empty while it is being typed. */
  readonly property: Iri;
  /** Where the user has chosen one. */
  readonly form?: ValueForm;
}

export function Annotations({ annotations = [], onChange }: AnnotationsProps) {
  const { prefixes, language } = useModel();
  const [adding, setAdding] = useState<Adding>();
  // Rows are made anew after a removal, so that a press that began on one row cannot end on the next.
  const [removals, setRemovals] = useState(0);
  const titleOf = (property: Iri) =>
    compact(property, prefixes) ?? compact(property, USUAL_PREFIXES) ?? localName(property);

  function entries(): MenuEntry[] {
    const begin = (property: Iri) => () => {
      setAdding(undefined);
      // Once the menu has closed, so that the new field takes the focus.
      setTimeout(() => setAdding({ property }));
    };
    const entry = (property: Iri) => ({ label: titleOf(property), run: begin(property) });
    const own = ownProperties()
      .map(entry)
      .sort((a, b) => compareText(a.label, b.label));
    return [
      ...USUAL.map(entry),
      ...(own.length > 0 ? [{ heading: 'In this module and its imports' }, ...own] : []),
      'separator',
      { label: 'Another property…', run: begin('') },
    ];
  }

  function add({ property, form }: Adding, value: Term) {
    const link = !form && LINKING.includes(property) ? linkIn(lexicalOf(value)) : undefined;
    setAdding(undefined);
    onChange([...annotations, { property, value: link ?? value }]);
  }

  function remove(index: number) {
    setRemovals(removals + 1);
    onChange(annotations.toSpliced(index, 1));
  }

  function nameProperty(text: string) {
    const iri = typedIri(text, currentNamespaces());
    if (iri.ok) setAdding({ property: iri.value });
  }

  const rows = annotations.map((annotation, index) => (
    <AnnotationRow
      key={`${removals} ${index}`}
      property={annotation.property}
      title={titleOf(annotation.property)}
      text={lexicalOf(annotation.value)}
      form={formOf(annotation.value)}
      onValue={(value) => onChange(annotations.with(index, { ...annotation, value }))}
      onRemove={() => remove(index)}
    />
  ));
  // It has the key that it will keep, so that Tab goes on from its text to its language.
  const newRow = adding?.property && (
    <AnnotationRow
      key={`${removals} ${annotations.length}`}
      property={adding.property}
      title={titleOf(adding.property)}
      text=""
      form={adding.form ?? (adding.property === owl('deprecated') ? FLAG : textIn(language))}
      onValue={(value) => add(adding, value)}
      onForm={(form) => setAdding({ ...adding, form })}
      onRemove={() => setAdding(undefined)}
    />
  );
  return (
    <Section
      title="Annotations"
      actions={
        <Menu entries={entries} align="end">
          <IconButton icon={Plus} label="Add an annotation" />
        </Menu>
      }
    >
      {[...rows, newRow]}
      {adding?.property === '' && (
        <TextField
          autoFocus
          label="Annotation property"
          placeholder="prefix:name, or an IRI"
          value=""
          check={propertyFault}
          onCommit={nameProperty}
        />
      )}
    </Section>
  );
}
