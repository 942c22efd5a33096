// The build puts `RELEASE` and `FILES` before this text.
const prefix = `railgraph ${self.registration.scope} `;
const cacheName = prefix + RELEASE;

self.addEventListener('install', (event) => {
  const requests = FILES.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)));
});

self.addEventListener('activate', (event) => {
  const dropOld = (names) =>
    Promise.all(
      names.filter((name) => name.startsWith(prefix) && name !== cacheName).map((name) => caches.delete(name)),
    );
  event.waitUntil(
    caches
      .keys()
      .then(dropOld)
      .then(() => self.clients.claim()),
  );
});

self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  const address = new URL(url);
  const file = (address.origin + address.pathname).slice(self.registration.scope.length) || 'index.html';
  if (method !== 'GET' || !url.startsWith(self.registration.scope) || !FILES.includes(file)) return;
  event.respondWith(
    caches.match(file, { cacheName, ignoreVary: true }).then((cached) => cached ?? fetch(event.request)),
  );
});
