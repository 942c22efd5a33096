import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { hasSeries } from '../../project/export/dated-limits';
import type { Days } from '../../rail/series/calendar';
import { identity } from '../store/identity';
import { useProject } from '../store/project';
import { runTask } from '../worker/run-task';
import { daysFault, suggestedDays } from './dated-days';

/** For a form that needs dated runs. It has `fields` to show only where the series give many. */
export function useDatedDays() {
  const project = useProject((whole) => whole);
  const [chosen, onChange] = useState<Days>();
  const { data: dated, isFetching } = useQuery({
    queryKey: ['dated runs', identity(project.data)],
    queryFn: ({ signal }) => runTask('files', 'manyDatedRuns', undefined, { signal }),
    enabled: hasSeries(project),
    gcTime: 0,
  });
  const fields = dated?.length ? { dated, days: chosen ?? suggestedDays(dated), onChange } : undefined;
  const hasFault = !!fields && !!daysFault(fields.dated, fields.days);
  return { fields, days: hasFault ? undefined : fields?.days, isReady: !isFetching && !hasFault };
}
