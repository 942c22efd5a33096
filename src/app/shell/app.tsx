import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, Suspense, useEffect } from 'react';
import { Checker } from '../checks/checker';
import { FileInput } from '../files/file-input';
import { Problems } from '../problems/problems';
import { useSaving } from '../storage/autosave';
import { useProject } from '../store/project';
import { useRoute } from '../store/route';
import { ShownDialog } from '../ui/dialog';
import { CrashGuard } from './crash-guard';
import { Messages } from './messages';
import { StorageWarning } from './storage-warning';
import { TopBar } from './top-bar';
import { loadView, VIEWS } from './views';
import { Welcome } from './welcome';
import './shell.css';

// Queries go to a worker, never to the network, and their keys name all that they depend on.
const queries = new QueryClient({
  defaultOptions: { queries: { networkMode: 'always', retry: false, staleTime: Number.POSITIVE_INFINITY } },
});

const SCREENS = new Map(
  VIEWS.map((view) => [view.name, lazy(async () => ({ default: (await loadView(view)).Screen }))]),
);

export function App() {
  const id = useSaving((saving) => saving.id);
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
  const Screen = SCREENS.get(view);
  useEffect(() => {
    document.title = `${name} · Railgraph`;
  }, [name]);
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
