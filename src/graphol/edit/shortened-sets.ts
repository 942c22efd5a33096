import type { Axiom } from '../../owl/axiom';
import { deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { differingIn, withDiffering } from '../codes/differences';
import type { DrawnAxiom, Model } from '../model';
import { sourceOf, withSource } from './source';

function membersOf(axiom: Axiom): string[] | undefined {
  const members = differingIn(axiom) ?? (axiom.kind === 'DisjointClasses' ? axiom.operands : undefined);
  return members?.map((member) => JSON.stringify(member));
}

/** The old axiom with just the members of the new one, if that is what is left of it. */
function shortenedTo(old: Axiom, left: Axiom): Axiom | undefined {
  const [had, has] = [membersOf(old), membersOf(left)];
  if (!had || !has?.every((member) => had.includes(member))) return undefined;
  const differing = differingIn(left);
  if (differing) return withDiffering(old, differing);
  return old.kind === 'DisjointClasses' && left.kind === old.kind ? { ...old, operands: left.operands } : undefined;
}

/** A hexagon holds no annotations, so what is left of a set of disjoint or different terms gets them, and its form, back. */
export function withSetsShortened(before: Model, after: Model): Model {
  const [had = [], has = []] = [before, after].map((model) =>
    deriveAxioms(model).axioms.filter(({ axiom }) => membersOf(axiom)),
  );
  const [oldKeys, newKeys] = [had, has].map((all) => new Set(all.map(({ axiom }) => fullKey(axiom))));
  const gone = had.filter(({ axiom }) => !newKeys?.has(fullKey(axiom)));
  const forms = has
    .filter(({ axiom, origins }) => origins.length > 0 && !oldKeys?.has(fullKey(axiom)))
    .flatMap(({ axiom, drawnAs = [axiom] }) =>
      gone.flatMap((old): DrawnAxiom[] => {
        const form = shortenedTo(old.axiom, axiom);
        return form && fullKey(form) !== fullKey(axiom) ? [{ axiom: form, drawnAs }] : [];
      }),
    );
  return forms.length > 0 ? withSource(after, { drawn: [...sourceOf(after).drawn, ...forms] }) : after;
}
