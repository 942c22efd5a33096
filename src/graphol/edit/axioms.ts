export { addAxioms } from './add-axioms';
export { removeAxioms } from './remove-axioms';
