import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { typedIri } from '../../../../graphol/names';
import { isLanguageTag, retyped } from '../../../../graphol/notation/values';
import type { Annotation } from '../../../../owl/axiom';
import { compact, localName } from '../../../../rdf/prefixes';
import { datatypeOf, type Iri, isIri, isLiteral, languageOf, lexicalOf, literal, tagged } from '../../../../rdf/term';
import { owl, rdfs, skos, xsd } from '../../../../rdf/vocabulary';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { Section } from '../../../ui/workspace';
import { currentModel, currentNamespaces, useModel } from '../open-module';

const TERMS = 'http://purl.org/dc/terms/';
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
/** These point at things, so an address that is typed into one is an IRI and not text. */
const LINKING = [rdfs('seeAlso'), rdfs('isDefinedBy'), `${TERMS}source`, `${TERMS}license`];

interface AnnotationsProps {
  readonly annotations: readonly Annotation[] | undefined;
  readonly onChange: (annotations: readonly Annotation[]) => void;
}

export function Annotations({ annotations = [], onChange }: AnnotationsProps) {
  const prefixes = useModel().prefixes;
  /** The property of the one being written, which joins the rest once it has a text; empty until it has been typed. */
  const [adding, setAdding] = useState<Iri>();
  const titleOf = (property: Iri) => compact(property, prefixes) ?? localName(property);
  const read = (text: string) => typedIri(text, currentNamespaces());
  const faultOf = (text: string) => {
    const result = read(text);
    return result.ok ? undefined : result.reason;
  };
  const iriOf = (text: string) => {
    const result = read(text);
    return result.ok ? result.value : text;
  };
  function entries(): MenuEntry[] {
    const used = Object.values(currentModel().terms).flatMap(
      (facts) => facts.annotations?.map(({ property }) => property) ?? [],
    );
    const begin = (property: Iri) => () => setTimeout(() => setAdding(property));
    return [
      ...[...new Set([...USUAL, ...used])].map((property) => ({ label: titleOf(property), run: begin(property) })),
      'separator',
      { label: 'Another property…', run: begin('') },
    ];
  }
  function add(property: Iri, text: string) {
    const links = LINKING.includes(property) && text.includes(':') && !faultOf(text);
    setAdding(undefined);
    onChange([...annotations, { property, value: links ? iriOf(text) : tagged(text, currentModel().language) }]);
  }
  return (
    <Section
      title="Annotations"
      actions={
        <Menu entries={entries} align="end">
          <IconButton icon={Plus} label="Add an annotation" />
        </Menu>
      }
    >
      {annotations.map((annotation, index) => {
        const { property, value } = annotation;
        const set = (next: string) => onChange(annotations.with(index, { ...annotation, value: next }));
        const isText = isLiteral(value) && (languageOf(value) !== undefined || datatypeOf(value) === xsd('string'));
        return (
          <div key={index} className="annotation">
            <span className="field-label truncate" title={property}>
              {titleOf(property)}
            </span>
            {isText ? (
              <TextField
                hideLabel
                label={`Language of ${titleOf(property)}`}
                placeholder="lang"
                value={languageOf(value) ?? ''}
                check={(tag) => (tag === '' || isLanguageTag(tag) ? undefined : 'As en or de-CH.')}
                onCommit={(tag) => set(tag ? tagged(lexicalOf(value), tag) : literal(lexicalOf(value)))}
              />
            ) : (
              <span className="muted small truncate">{isLiteral(value) ? localName(datatypeOf(value)) : 'link'}</span>
            )}
            <IconButton
              icon={X}
              label={`Remove ${titleOf(property)}`}
              onClick={() => onChange(annotations.toSpliced(index, 1))}
            />
            <TextField
              hideLabel
              label={titleOf(property)}
              multiline={isText && (property !== rdfs('label') || value.includes('\n'))}
              disabled={!isLiteral(value) && !isIri(value)}
              value={lexicalOf(value)}
              check={isLiteral(value) ? undefined : faultOf}
              onCommit={(text) => set(isLiteral(value) ? retyped(text, value) : iriOf(text))}
            />
          </div>
        );
      })}
      {adding === '' && (
        <TextField
          autoFocus
          label="Annotation property"
          placeholder="prefix:name, or an IRI"
          value=""
          check={faultOf}
          onCommit={(text) => setAdding(iriOf(text))}
        />
      )}
      {adding && (
        <TextField
          autoFocus
          key={adding}
          label={`New ${titleOf(adding)}`}
          multiline={adding === rdfs('comment')}
          value=""
          onCommit={(text) => add(adding, text)}
        />
      )}
    </Section>
  );
}
