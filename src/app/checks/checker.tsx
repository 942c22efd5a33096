import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import type { Finding, Origin } from '../../base/finding';
import { withoutEchoes } from '../../project/check/echoes';
import { bySeverity } from '../../project/check/report';
import { diagramOf, type Module, moduleAt, ownModules, RAILWAY } from '../../project/project';
import { identity } from '../store/identity';
import { messageOf } from '../store/notices';
import { currentProject, useProject } from '../store/project';
import { useRoute } from '../store/route';
import { runTask } from '../worker/run-task';
import { useChecks } from './findings';

/** Above this, shapes take seconds, and run only when the user asks. */
const LIVE_SHAPES_TRIPLES = 20_000;

interface Check<T> {
  readonly name: string;
  /** The parts of the project that it reads. It runs again when one changes. */
  readonly parts: readonly object[];
  /** Milliseconds to wait first, in which another edit cancels it. */
  readonly pause?: number;
  readonly applies?: boolean;
  readonly run: (signal: AbortSignal) => Promise<T>;
}

function useCheck<T>({ name, parts, pause, applies = true, run }: Check<T>) {
  return useQuery({
    queryKey: ['checks', name, ...parts.map(identity)],
    queryFn: async ({ signal }) => {
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
      signal.throwIfAborted();
      return run(signal);
    },
    enabled: applies,
    placeholderData: applies ? keepPreviousData : undefined,
    gcTime: 0,
  });
}

/** Keeps the findings store up to date. */
export function Checker() {
  const project = useProject((whole) => whole);
  const { data, modules, shapes } = project;
  const shownModule = useRoute(({ view, params }) =>
    view === 'model' ? moduleAt(modules, params.module).id : undefined,
  );
  const shapesAskedFor = useChecks((checks) => checks.shapesAskedFor === data);
  const hasData = data.size > 0;
  const hasModel = ownModules(project).length > 0;
  const shapesWait = shapes.length > 0 && data.size > LIVE_SHAPES_TRIPLES && !shapesAskedFor;
  const task = <T extends 'rules' | 'model' | 'data'>(name: T) => ({
    name,
    run: (signal: AbortSignal) => runTask('checks', name, null, { signal, project }),
  });
  const onRules = useCheck({ ...task('rules'), parts: [data, modules], applies: hasData });
  const onModel = useCheck({ ...task('model'), parts: [modules], pause: 150, applies: hasModel });
  const onData = useCheck({ ...task('data'), parts: [data, modules], pause: 400, applies: hasData });
  const { data: inferred } = useCheck({
    name: `inferred in ${shownModule}`,
    parts: [modules],
    pause: 800,
    applies: hasModel || shownModule === RAILWAY.id,
    run: (signal) => runTask('checks', 'inferred', shownModule, { signal, project }),
  });
  const onShapes = useCheck({
    name: 'shapes',
    parts: [data, modules, shapes],
    pause: 400,
    applies: shapes.length > 0 && !shapesWait,
    run: (signal) => runTask('shapes', 'shapes', null, { signal, project }),
  });
  const queries = [onRules, onModel, onData, onShapes];
  const busy = queries.some((query) => query.isFetching);
  const failed = queries.find((query) => query.error)?.error;
  const findings = useMemo(() => {
    const general = withoutEchoes(onData.data ?? [], onRules.data ?? [], currentProject().data);
    return [onModel.data, onRules.data, general, onShapes.data].flatMap((found) => found ?? []).sort(bySeverity);
  }, [onModel.data, onRules.data, onData.data, onShapes.data]);
  const fixesAreStale = onRules.isFetching;
  const dataFixesAreStale = onData.isFetching;
  useEffect(() => {
    const standing = busy ? findings.filter((finding) => isStillDrawn(finding, modules)) : findings;
    const failure = failed ? messageOf(failed) : undefined;
    useChecks.setState({
      findings: standing.length === findings.length ? findings : standing,
      inferred,
      busy,
      fixesAreStale,
      dataFixesAreStale,
      shapesWait,
      failure,
    });
  }, [findings, inferred, busy, fixesAreStale, dataFixesAreStale, shapesWait, failed, modules]);
  return null;
}

/** A finding goes as soon as one of its causes is deleted, without waiting for the next check. */
function isStillDrawn(finding: Finding, modules: readonly Module[]): boolean {
  const exists = (origin: Origin) => {
    const { nodes = [], edges = [] } = diagramOf(modules, origin) ?? {};
    return origin.items.every((item) => edges.some(({ id }) => id === item) || nodes.some(({ id }) => id === item));
  };
  return [finding, ...(finding.because ?? [])].every(
    ({ origins = [] }) => origins.length === 0 || origins.some(exists),
  );
}
