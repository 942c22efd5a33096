import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { schemaOf } from '../../../project/forms/schema';
import type { Graph } from '../../../rdf/graph';
import { identity } from '../../store/identity';
import { useProject } from '../../store/project';

export function useSchema(): Graph | undefined {
  const modules = useProject((project) => project.modules);
  const shapes = useProject((project) => project.shapes);
  return useQuery({
    queryKey: ['schema', ...[modules, shapes].map(identity)],
    queryFn: () => schemaOf({ modules, shapes }),
    placeholderData: keepPreviousData,
    throwOnError: true,
    gcTime: 60_000,
  }).data;
}
