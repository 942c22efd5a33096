import { notify } from '../store/notices';

/** A new release waits until every tab of the old one is closed, so it never pulls files from under open work. */
export async function workOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  // Without a service worker (plain HTTP, a private window) the app still works, online.
  const registration = await navigator.serviceWorker?.register('service-worker.js').catch(() => undefined);
  const announce = () => {
    if (!registration?.waiting || !registration.active) return;
    notify('A new version of Railgraph is ready. It starts once you have closed all its tabs.', { tone: 'lasting' });
  };
  announce();
  registration?.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', announce),
  );
}
