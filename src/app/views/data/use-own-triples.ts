import { useMemo } from 'react';
import { extensionTriples } from '../../../project/extension-triples';
import type { OwnTriples } from '../../../project/forms/class-list';
import { useProject } from '../../store/project';

/** What the user's own ontologies and shapes say. */
export function useOwnTriples(): OwnTriples {
  const ontologies = useProject(extensionTriples);
  const shapes = useProject((project) => project.shapes);
  return useMemo(() => [ontologies, ...shapes.map(({ triples }) => triples)], [ontologies, shapes]);
}
