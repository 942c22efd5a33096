import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, useMemo } from 'react';
import { Checker } from '../checks/checker';
import { FileInput } from '../files/file-input';
import { Problems } from '../problems/problems';
import { useSaving } from '../storage/autosave';
import { currentProject, useProject } from '../store/project';
import { currentRoute, useRoute } from '../store/route';
import { ShownDialog } from '../ui/dialog';
import { runTask } from '../worker/run-task';
import { CrashGuard } from './crash-guard';
import { Messages } from './messages';
import { StorageWarning } from './storage-warning';
import { TopBar } from './top-bar';
import { loadedView, loadView, VIEWS } from './views';
import { Welcome } from './welcome';
import './shell.css';

// Queries go to a worker, never to the network, and their keys name all that they depend on.
const queries = new QueryClient({
  defaultOptions: { queries: { networkMode: 'always', retry: false, staleTime: Number.POSITIVE_INFINITY } },
});

const SCREENS = new Map(
  VIEWS.map((view) => [view.name, lazy(async () => ({ default: (await loadView(view)).Screen }))]),
);

/** From the user's first move on the first screen, loads what will show it. A failure here comes again, with a message, on first use. */
function warmUp(): void {
  const first = VIEWS.filter(({ name }) => name === currentRoute().view);
  Promise.allSettled([...first.map(loadView), runTask('files', 'warmUp', undefined)]);
}

export function App() {
  const id = useSaving((saving) => saving.id);
  useEffect(() => {
    if (id !== undefined) return;
    const controller = new AbortController();
    const onFirstSign = () => {
      controller.abort();
      warmUp();
    };
    for (const sign of ['pointermove', 'keydown', 'dragenter', 'change'])
      addEventListener(sign, onFirstSign, controller);
    return () => controller.abort();
  }, [id]);
  return (
    <QueryClientProvider client={queries}>
      {id === undefined ? <Welcome /> : <Editor key={id} />}
      <FileInput />
      <CrashGuard>
        <ShownDialog />
      </CrashGuard>
      <Messages />
    </QueryClientProvider>
  );
}

function Editor() {
  const view = useRoute((route) => route.view);
  const name = useProject((project) => project.name);
  // React holds a fallback for 300 ms, so a view that is loaded goes round `lazy`.
  const Screen = useMemo(() => loadedView(view)?.Screen ?? SCREENS.get(view), [view]);
  useEffect(() => {
    document.title = `${name} · Railgraph`;
  }, [name]);
  useEffect(() => {
    const { id } = useSaving.getState();
    const loaded = currentProject();
    // Failing this, every file counts as changed, which loses nothing.
    import('../files/save/marks').then(({ followProject }) => followProject(id, loaded)).catch(() => undefined);
  }, []);
  return (
    <div className="shell">
      <TopBar />
      <StorageWarning />
      <main>
        <CrashGuard key={view}>
          <Suspense>{Screen && <Screen />}</Suspense>
        </CrashGuard>
      </main>
      <CrashGuard>
        <Checker />
        <Problems />
      </CrashGuard>
    </div>
  );
}
