import { ArrowUp } from 'lucide-react';
import { kindsLike, raiseInput, setContent } from '../../../../graphol/edit/items';
import type { Diagram, DiagramNode, NodeContent } from '../../../../graphol/model';
import { NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { showQuantifier, typedQuantifier } from '../../../../graphol/notation/quantifier';
import { isLanguageTag, retyped } from '../../../../graphol/notation/values';
import { inputsOf, wiringOf } from '../../../../graphol/wiring';
import { localName } from '../../../../rdf/prefixes';
import { datatypeOf, languageOf, lexicalOf, literal, type Term, tagged } from '../../../../rdf/term';
import { rdf, xsd } from '../../../../rdf/vocabulary';
import { describe } from '../../../diagram/elements';
import { IconButton } from '../../../ui/button';
import { Field, Select, TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { QUANTIFIER_HINT } from '../canvas/naming';
import { changeNodeKind } from '../commands/menus';
import { draw, select } from '../session';
import { TermPicker } from '../term-picker';
import { useLook } from '../vocabulary';
import { Heading } from './heading';
import { Reading } from './sentences';

const FACETS = [
  ...[
    'minInclusive',
    'minExclusive',
    'maxInclusive',
    'maxExclusive',
    'length',
    'minLength',
    'maxLength',
    'pattern',
  ].map((name) => xsd(name)),
  rdf('langRange'),
];

function ValueFields({ value, onChange }: { readonly value: Term; readonly onChange: (value: Term) => void }) {
  const text = lexicalOf(value);
  return (
    <>
      <TextField label="Value" value={text} onCommit={(typed) => onChange(retyped(typed, value))} />
      <div className="row fields">
        <Field label="Datatype">
          {(id) => (
            <TermPicker
              id={id}
              label="Datatype"
              kind="value-domain"
              value={localName(datatypeOf(value))}
              onPick={({ iri }) => onChange(literal(text, iri))}
            />
          )}
        </Field>
        <TextField
          label="Language"
          value={languageOf(value) ?? ''}
          check={(tag) => (tag === '' || isLanguageTag(tag) ? undefined : 'As en or de-CH.')}
          onCommit={(tag) => onChange(tag ? tagged(text, tag) : literal(text))}
        />
      </div>
    </>
  );
}

/** An operator, a restriction, a value or a facet. */
export function NodePanel({ diagram, node }: { readonly diagram: Diagram; readonly node: DiagramNode }) {
  const look = useLook();
  const { title, meaning, ordered } = NODE_KINDS[node.kind];
  const inputs = inputsOf(wiringOf(diagram), node);
  const kinds = kindsLike(node);
  const put = (content: NodeContent) =>
    draw(`Change ${title.toLowerCase()}`, (current) => setContent(current, node, content));
  return (
    <>
      <Heading kind={node.kind} title={title}>
        <p className="muted">{meaning}</p>
        {kinds.length > 1 && (
          <Select
            label="Kind"
            value={node.kind}
            options={kinds.map((value) => ({ value, label: NODE_KINDS[value].title }))}
            onChange={(kind) => changeNodeKind(node, kind)}
          />
        )}
        {'quantifier' in node && (
          <TextField
            label="Quantifier"
            hint={QUANTIFIER_HINT}
            value={showQuantifier(node.quantifier)}
            check={(text) => (typedQuantifier(text) ? undefined : QUANTIFIER_HINT)}
            onCommit={(text) => put({ kind: node.kind, quantifier: typedQuantifier(text) ?? node.quantifier })}
          />
        )}
        {node.kind === 'literal' && (
          <ValueFields value={node.value} onChange={(value) => put({ kind: node.kind, value })} />
        )}
        {node.kind === 'facet' && (
          <>
            <Select
              label="Facet"
              value={node.facet}
              options={[...new Set([...FACETS, node.facet])].map((value) => ({ value, label: localName(value) }))}
              onChange={(facet) => put({ kind: node.kind, facet, value: node.value })}
            />
            <ValueFields value={node.value} onChange={(value) => put({ kind: node.kind, facet: node.facet, value })} />
          </>
        )}
      </Heading>
      <Reading diagram={diagram} items={[node.id]} />
      {inputs.length > 0 && (
        <Section title={ordered ? 'Inputs, in order' : 'Inputs'}>
          <ol className="plain-list sentences">
            {inputs.map((input, index) => (
              <li key={input.edge.id} className="row">
                <button type="button" className="list-item" onClick={() => select([input.node.id])}>
                  {describe(input.node, look)}
                </button>
                {ordered && index > 0 && (
                  <IconButton
                    icon={ArrowUp}
                    label={`Move ${describe(input.node, look)} up`}
                    onClick={() => draw('Reorder inputs', (current) => raiseInput(current, node, index))}
                  />
                )}
              </li>
            ))}
          </ol>
        </Section>
      )}
    </>
  );
}
