import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { schemaOf } from '../../../project/forms/schema';
import type { Graph } from '../../../rdf/graph';
import { identity } from '../../store/identity';
import { useProject } from '../../store/project';

export function useSchema(): Graph | undefined {
  const model = useProject((project) => project.model);
  const imports = useProject((project) => project.imports);
  const shapes = useProject((project) => project.shapes);
  return useQuery({
    queryKey: ['schema', ...[model, imports, shapes].map(identity)],
    queryFn: () => schemaOf({ model, imports, shapes }),
    placeholderData: keepPreviousData,
    throwOnError: true,
    gcTime: 60_000,
  }).data;
}
