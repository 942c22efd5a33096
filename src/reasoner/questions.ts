import type { Entity } from '../owl/signature';
import { TOP } from './compile/concepts';
import type { Question } from './prover';
import type { Node } from './tableau/node';

/** Whether there can be a member of this class, or a use of this property; without an entity, anything at all. */
export const canExist =
  (term?: Entity): Question<Node> =>
  (graph) => {
    const { kb } = graph;
    const node = graph.newNode();
    if (!term) graph.add(node, TOP);
    else if (term.entity === 'Class') graph.add(node, kb.concept(term.iri));
    else graph.add(node, kb.concepts.some(kb.roles.named(term.iri, term.entity === 'DataProperty')));
    return node;
  };
