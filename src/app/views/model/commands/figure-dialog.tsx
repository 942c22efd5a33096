import { X } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import { addFigure, type Recipe } from '../../../../graphol/edit/recipes';
import type { Model, Quantifier, TermKind, TermNode } from '../../../../graphol/model';
import { boundsOf, grown } from '../../../../graphol/notation/geometry';
import { typedQuantifier } from '../../../../graphol/notation/quantifier';
import { xsd } from '../../../../rdf/vocabulary';
import { Button } from '../../../ui/button';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Field, Select, TextField } from '../../../ui/fields';
import type { Action } from '../../../ui/menu';
import { camera } from '../canvas/camera';
import { currentSelection, draw } from '../session';
import { type Choice, TermPicker, withLabels } from '../term-picker';
import { domainsOf, useLook } from '../vocabulary';

type Make = Recipe['make'];

interface Offer {
  readonly label: string;
  readonly keys?: string;
  /** The label of the first field, and the kind of term that it takes. */
  readonly asks: readonly [string, TermKind];
}

function offersFor({ kind }: TermNode): Partial<Record<Make, Offer>> {
  if (kind === 'concept') {
    return {
      subclass: { label: 'Add subclass', keys: 'S', asks: ['Subclass', kind] },
      superclass: { label: 'Add superclass', keys: 'Shift+S', asks: ['Superclass', kind] },
      property: { label: 'Add property', keys: 'Shift+P', asks: ['Property', 'role'] },
      attribute: { label: 'Add attribute', keys: 'Shift+A', asks: ['Attribute', 'attribute'] },
      restriction: { label: 'Restrict', keys: 'Shift+R', asks: ['Property or attribute', 'role'] },
      disjoint: { label: 'Make disjoint', keys: 'Shift+D', asks: ['Disjoint with', kind] },
      instance: { label: 'Add individual', keys: 'Shift+I', asks: ['Individual', 'individual'] },
    };
  }
  if (kind !== 'role' && kind !== 'attribute') return {};
  return {
    domain: { label: 'Add domain', asks: ['Domain', 'concept'] },
    range: { label: 'Add range', asks: ['Range', kind === 'role' ? 'concept' : 'value-domain'] },
    subclass: { label: 'Add subproperty', keys: 'S', asks: ['Subproperty', kind] },
    superclass: { label: 'Add superproperty', keys: 'Shift+S', asks: ['Superproperty', kind] },
    ...(kind === 'role' && { inverse: { label: 'Add inverse', keys: 'Shift+I', asks: ['Inverse', kind] } }),
    disjoint: { label: 'Make disjoint', keys: 'Shift+D', asks: ['Disjoint with', kind] },
  };
}

/** The whole figures that can be added to this node. `to` is the other class, where one is selected too. */
export const figureActions = (node: TermNode, to?: TermNode): (Action & { readonly make: Make })[] =>
  (Object.entries(offersFor(node)) as [Make, Offer][]).map(([make, offer]) => ({
    make,
    label: offer.label,
    keys: offer.keys,
    run: () => showDialog((close) => <FigureDialog {...{ node, to, make, offer }} onClose={close} />),
  }));

/** These give the named term a domain or a superclass, which would change a borrowed one for all its users. */
const DEFINING: readonly Make[] = ['subclass', 'property', 'attribute', 'instance'];

/** A picker that has a key handler lets Enter go on to submit the form. */
const leaveToForm = () => {};

const AMOUNTS = [
  { value: 'some', label: 'some' },
  { value: 'only', label: 'only' },
  { value: 'exactly', label: 'exactly' },
  { value: 'min', label: 'at least' },
  { value: 'max', label: 'at most' },
] as const;

interface FigureDialogProps {
  readonly node: TermNode;
  readonly to: TermNode | undefined;
  readonly make: Make;
  readonly offer: Offer;
  readonly onClose: () => void;
}

function FigureDialog({ node, to, make, offer, onClose }: FigureDialogProps) {
  const { nameOf } = useLook();
  const [firsts, setFirsts] = useState<readonly Choice[]>([]);
  const [second, setSecond] = useState<Choice | undefined>(
    make === 'attribute' ? { iri: xsd('string') } : to && { iri: to.iri },
  );
  const [kind, setKind] = useState(offer.asks[1]);
  const [amount, setAmount] = useState<(typeof AMOUNTS)[number]['value']>('some');
  const [count, setCount] = useState('1');
  const [tried, setTried] = useState(false);
  const counts = amount !== 'some' && amount !== 'only';
  const quantifier: Quantifier | undefined = typedQuantifier(counts ? `${amount} ${count}` : amount);
  const needsSecond = make === 'property' || make === 'attribute' || (make === 'restriction' && amount === 'only');
  const first = firsts.at(-1);

  function recipe(): Recipe | undefined {
    if (!first || !quantifier || (needsSecond && !second)) return undefined;
    const { iri } = first;
    if (make === 'disjoint') return { make, iris: firsts.map((choice) => choice.iri) };
    if (make === 'property' || make === 'attribute') return second && { make, iri, range: second.iri };
    if (make !== 'restriction') return { make, iri };
    return { make, iri, kind: kind === 'attribute' ? kind : 'role', quantifier, filler: second?.iri };
  }
  function run() {
    const made = recipe();
    setTried(true);
    const before = new Set(currentSelection().diagram?.nodes.map(({ id }) => id));
    const also = (model: Model) => withLabels(model, [...firsts, second]);
    if (!made || !draw(offer.label, (diagram) => addFigure(diagram, node, made), { also })) return false;
    const { diagram, items } = currentSelection();
    const figure = diagram?.nodes.filter(({ id }) => !before.has(id) || items.includes(id)) ?? [];
    camera.current?.reveal(grown(boundsOf([node, ...figure]), 20));
    return true;
  }
  /** Enter in the first field goes on to the next, where there is more to ask. */
  function onward(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key !== 'Enter' || !(make === 'restriction' || make === 'attribute' || (make === 'property' && !second)))
      return;
    event.preventDefault();
    const fields = [...(event.currentTarget.form?.querySelectorAll<HTMLElement>('input, select') ?? [])];
    const next = fields[fields.indexOf(event.currentTarget) + 1];
    // After the picker has settled, or leaving it would pick a second time.
    queueMicrotask(() => next?.focus());
  }
  const secondLabel = kind === 'attribute' ? 'Datatype' : make === 'property' ? 'To class' : 'Class';
  const missing = (choice: Choice | undefined) => (tried && !choice ? 'Type a name, or pick one.' : undefined);
  const many = make === 'disjoint';
  const setsDomain = make === 'property' || make === 'attribute';
  const [domain] = first && setsDomain ? domainsOf(first.iri).filter((iri) => iri !== node.iri) : [];
  const secondDomain =
    domain &&
    `It belongs to ${nameOf(domain)} already. Added here too, only what is both can have it. To share it, put it on a class above the two.`;
  function changeKind(next: TermKind) {
    if (next !== kind) setSecond(undefined);
    setKind(next);
  }
  function pickFirst(choice: Choice) {
    setFirsts(many ? [...firsts.filter(({ iri }) => iri !== choice.iri), choice] : [choice]);
    changeKind(choice.kind ?? kind);
  }
  return (
    <Dialog title={`${offer.label}: ${nameOf(node.iri)}`} onClose={onClose} submit={{ label: 'Add', run }}>
      <Field
        label={offer.asks[0]}
        problem={missing(first) ?? secondDomain}
        hint={many ? 'Tab adds a name to the list.' : 'A new name, or one that exists.'}
      >
        {(id) => (
          <TermPicker
            id={id}
            label={offer.asks[0]}
            kind={kind}
            also={make === 'restriction' ? (kind === 'role' ? 'attribute' : 'role') : undefined}
            value={first && !many ? nameOf(first.iri) : ''}
            prefersOwn={DEFINING.includes(make)}
            onPick={pickFirst}
            onKeyDown={onward}
          />
        )}
      </Field>
      {many && (
        <div className="row wrap">
          {firsts.map((choice) => (
            <Button
              key={choice.iri}
              icon={X}
              title="Take it off the list"
              onClick={() => setFirsts(firsts.filter((other) => other !== choice))}
            >
              {nameOf(choice.iri)}
            </Button>
          ))}
        </div>
      )}
      {make === 'restriction' && (
        <div className="row fields">
          <Select label="How many" value={amount} options={AMOUNTS} onChange={setAmount} />
          {counts && (
            <TextField
              label="Number"
              inputMode="numeric"
              value={count}
              onChange={setCount}
              problem={quantifier ? undefined : 'A whole number.'}
            />
          )}
        </div>
      )}
      {(make === 'property' || make === 'attribute' || make === 'restriction') && (
        <Field
          label={secondLabel}
          problem={needsSecond ? missing(second) : undefined}
          hint={needsSecond ? undefined : 'Leave it empty for any.'}
        >
          {(id) => (
            <TermPicker
              id={id}
              label={secondLabel}
              kind={kind === 'attribute' ? 'value-domain' : 'concept'}
              value={second ? nameOf(second.iri) : ''}
              onPick={setSecond}
              onClear={() => setSecond(undefined)}
              onKeyDown={leaveToForm}
            />
          )}
        </Field>
      )}
      {make === 'restriction' && first && !first.kind && (
        <Select
          label="It leads to"
          value={kind}
          options={[
            { value: 'role', label: 'things (a property)' },
            { value: 'attribute', label: 'values (an attribute)' },
          ]}
          onChange={changeKind}
        />
      )}
    </Dialog>
  );
}
