import { useQuery } from '@tanstack/react-query';
import type { ClassExpression } from '../../../../owl/axiom';
import type { ClassAnswer, Grounds } from '../../../../project/check/ask';
import { identity } from '../../../store/identity';
import { withProgress } from '../../../store/jobs';
import { messageOf } from '../../../store/notices';
import { useProject } from '../../../store/project';
import { runTask } from '../../../worker/run-task';

/** The user cancelled the question, or the worker failed. */
interface Stopped {
  readonly kind: 'stopped';
  readonly reason: string;
}

const stopped = (reason: string): Stopped => ({ kind: 'stopped', reason });

/** The answer for the project as it is now. Undefined while it is being worked out. */
export function useAnswer(expression: ClassExpression, grounds: Grounds) {
  const project = useProject((whole) => whole);
  const { data, isFetching, refetch } = useQuery({
    queryKey: ['answer', expression, grounds, identity(project.modules), identity(project.data)],
    async queryFn({ signal: isOutdated }): Promise<ClassAnswer | Stopped> {
      const answer = await withProgress('Asking the reasoner', ({ signal, onProgress }) => {
        const controls = { signal: AbortSignal.any([signal, isOutdated]), onProgress, project };
        return runTask('questions', 'ask', { expression, ...grounds }, controls).catch((failure) =>
          stopped(messageOf(failure)),
        );
      });
      return answer ?? stopped('It was cancelled.');
    },
    gcTime: 0,
  });
  return { answer: isFetching ? undefined : data, askAgain: () => void refetch() };
}
