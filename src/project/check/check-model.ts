import { error, type Finding, info, warning } from '../../base/finding';
import { deriveAxioms } from '../../graphol/axioms/derive';
import { type Axiom, isLogical } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { outsideRl } from '../../owl/profile-rl';
import { walk } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { isLiteral, type Term } from '../../rdf/term';
import { mainIndividual, termsOf } from '../../reasoner/argument';
import { Budget } from '../../reasoner/budget';
import type { Explanation } from '../../reasoner/explain';
import { type EmptyTerm, judge, type Verdict } from '../../reasoner/verdict';
import type { Project } from '../project';
import { checkImports } from './imports';
import { illTypedFinding, isIllTyped } from './literals';
import { axiomsOf, causeOf, type PlacedAxioms } from './ontology';

/** The drawing, the imports, the profile, the literals and the logic of the project's ontologies. */
export async function checkModel(project: Project, signal?: AbortSignal): Promise<Finding[]> {
  const derived = deriveAxioms(project.model);
  const placed = axiomsOf(project);
  const whole = project.model.iri ?? '_:ontology';
  const on = (axiom: Axiom, finding: (focus: Term) => Finding): Finding => {
    const origins = placed.originsOf(axiom);
    return { ...finding(termsOf(axiom)[0] ?? whole), ...(origins.length > 0 && { origins }) };
  };
  const verdict = await judge(placed.axioms, new Budget(signal));
  return [
    ...derived.findings,
    ...logicFindings(verdict, placed, whole),
    ...verdict.gaps.map(({ axiom, cause }) => ({
      ...on(axiom, (focus) =>
        warning('undecided', focus, `The reasoner could not fully use “${sentence(axiom)}”: ${cause}.`),
      ),
      because: [causeOf(axiom, placed)],
    })),
    ...checkImports(project),
    ...placed.axioms.flatMap((axiom) =>
      literalsIn(axiom)
        .filter(isIllTyped)
        .map((literal) => on(axiom, (focus) => illTypedFinding(focus, localName(focus), literal))),
    ),
    ...derived.axioms.flatMap(({ axiom }) => {
      const fault = isLogical(axiom) && outsideRl(axiom);
      if (!fault) return [];
      const finding = on(axiom, (focus) =>
        info('outside-rl', focus, `OWL 2 RL does not allow ${fault}: “${sentence(axiom)}”.`),
      );
      return [{ ...finding, because: [causeOf(axiom, placed)] }];
    }),
  ];
}

function literalsIn(axiom: Axiom): Term[] {
  const literals = (axiom.annotations ?? []).map(({ value }) => value).filter(isLiteral);
  walk(axiom, (part) => typeof part === 'string' && isLiteral(part) && literals.push(part));
  return literals;
}

function logicFindings({ inconsistency, empty, open }: Verdict, placed: PlacedAxioms, whole: Term): Finding[] {
  const explained = (finding: Finding, { axioms, minimal }: Explanation): Finding => ({
    ...finding,
    message: minimal ? finding.message : `${finding.message} The explanation may hold more axioms than it needs.`,
    because: axioms.map((axiom) => causeOf(axiom, placed)),
  });
  if (inconsistency) {
    const individual = mainIndividual(inconsistency.axioms);
    const message = `The ontology contradicts itself${individual ? ` about ${localName(individual)}` : ''}.`;
    return [explained(error('inconsistent', individual ?? whole, message), inconsistency)];
  }
  return [
    ...empty.map((term) => ({
      ...explained(emptyFinding(term), term),
      ...(term.follows && { follows: term.follows }),
    })),
    ...open.map(({ term, cause }) => {
      const question = term
        ? `${localName(term.iri)} can have a ${term.entity === 'Class' ? 'member' : 'value'}`
        : 'the ontology is consistent';
      return warning('undecided', term?.iri ?? whole, `It is not known whether ${question}: ${cause}.`);
    }),
  ];
}

function emptyFinding({ entity, iri, follows }: EmptyTerm): Finding {
  const since = follows ? `, since ${localName(follows)} is empty` : '';
  return entity === 'Class'
    ? error('empty-class', iri, `The class ${localName(iri)} can never have a member${since}.`)
    : error('empty-property', iri, `The property ${localName(iri)} can never have a value${since}.`);
}
