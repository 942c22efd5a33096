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
import { withRailway } from '../bundled';
import { outlineOf } from '../module-content';
import { moduleGraph } from '../modules';
import type { DrawnModule, Module, Project } from '../project';
import { checkImports } from './imports';
import { illTypedFinding, isIllTyped } from './literals';
import { axiomsOf, causeOf, inModule, type PlacedAxioms } from './ontology';

/** The drawing, the imports, the profile, the literals and the logic of each module, with what it imports. */
export async function checkModel({ modules }: Project, signal?: AbortSignal): Promise<Finding[]> {
  const graph = moduleGraph(modules);
  const drawn = modules.filter((module) => module.kind === 'drawn');
  // A module that several others import would give its findings once for each.
  const logical = new Map<string, Finding>();
  for (const scope of graph.scopes()) {
    for (const finding of await checkScope(await withRailway(scope), signal)) {
      const key = `${finding.rule} ${finding.focus} ${finding.message}`;
      if (!logical.has(key)) logical.set(key, finding);
    }
  }
  return [
    ...drawn.flatMap(drawingFindings),
    ...logical.values(),
    ...checkImports(graph),
    ...drawn.flatMap(profileNotes),
  ];
}

const focusOn = (module: Module | undefined): Term => (module && outlineOf(module).iri) ?? '_:ontology';

/** A finding on the axiom's first term, at the axiom's figures. */
function onAxiom(axiom: Axiom, placed: PlacedAxioms, whole: Term, finding: (focus: Term) => Finding): Finding {
  const origins = placed.originsOf(axiom);
  return { ...finding(termsOf(axiom)[0] ?? whole), ...(origins.length > 0 && { origins }) };
}

const drawingFindings = (module: DrawnModule): Finding[] =>
  deriveAxioms(module.model).findings.map((finding) => ({
    ...finding,
    origins: inModule(finding.origins ?? [], module),
  }));

function profileNotes(module: DrawnModule): Finding[] {
  const placed = axiomsOf([module]);
  return placed.axioms.flatMap((axiom) => {
    const fault = isLogical(axiom) && outsideRl(axiom);
    if (!fault) return [];
    const finding = onAxiom(axiom, placed, focusOn(module), (focus) =>
      info('outside-rl', focus, `OWL 2 RL does not allow ${fault}: “${sentence(axiom)}”.`),
    );
    return [{ ...finding, because: [causeOf(axiom, placed)] }];
  });
}

/** `scope` is a module, and then what it imports. */
async function checkScope(scope: readonly Module[], signal?: AbortSignal): Promise<Finding[]> {
  const placed = axiomsOf(scope);
  const whole = focusOn(scope[0]);
  const verdict = await judge(placed.axioms, new Budget(signal));
  return [
    ...logicFindings(verdict, placed, whole),
    ...verdict.gaps.map(({ axiom, cause }) => ({
      ...onAxiom(axiom, placed, whole, (focus) =>
        warning('undecided', focus, `The reasoner could not fully use “${sentence(axiom)}”: ${cause}.`),
      ),
      because: [causeOf(axiom, placed)],
    })),
    ...placed.axioms.flatMap((axiom) =>
      literalsIn(axiom)
        .filter(isIllTyped)
        .map((literal) => onAxiom(axiom, placed, whole, (focus) => illTypedFinding(focus, localName(focus), literal))),
    ),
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
