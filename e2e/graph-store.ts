import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { defaultGraph, Store } from 'oxigraph';

/** Oxigraph behind the Graph Store protocol, on loopback, for the user `rail` with the password `sécret`. */
export async function startGraphStore() {
  let store = new Store();
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, headers, url } = request;
    const end = (status, body) =>
      response
        .writeHead(status, {
          'access-control-allow-origin': '*',
          'access-control-allow-headers': 'authorization, content-type',
          'access-control-allow-methods': 'GET, PUT, POST',
          location: '/elsewhere',
        })
        .end(body);
    if (method === 'OPTIONS') return end(204);
    requests.push(`${method} ${url}`);
    if (url === '/moved') return end(307);
    if (headers.authorization !== `Basic ${Buffer.from('rail:sécret').toString('base64')}`) return end(401);
    if (method === 'GET') return end(200, store.dump({ format: 'text/turtle', from_graph_name: defaultGraph() }));
    const next = new Store(method === 'POST' ? store.match() : []);
    next.load(await text(request), { format: headers['content-type'] });
    store = next;
    return end(204);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, address: `${origin}/store?default`, requests, close: () => server.close().closeAllConnections() };
}
