import { ALL_DAYS, type Days as DayRange } from '../rail/series/calendar';
import { settleDays } from '../rail/series/settle';
import { isDate, parseStamp } from '../rail/time/stamp';
import { rg, t, time } from '../rail/vocabulary';
import { Graph } from '../rdf/graph';
import { lexicalOf, literal, type Triple } from '../rdf/term';
import { xsd } from '../rdf/vocabulary';
import { withDatedRuns } from './export/dated-runs';
import { writeAsItIs } from './export/export-project';
import { graphOf } from './export/parts';
import { onlyDays } from './only-days';
import { InputError } from './open/input-error';
import { refuseOversize } from './open/limits';
import { openFiles } from './open/open-files';
import { blankProject, type Module, ownModules, type Project, RAILWAY } from './project';
import { railGraph } from './rail-graph';

/** A graph of a SPARQL 1.1 Graph Store. None of this is ever part of a project. */
export interface GraphStore {
  /** Such as `https://host/data?default` or `https://host/data?graph=…`. */
  readonly address: string;
  readonly user?: string | undefined;
  /** Without a user, it is sent as a bearer token. */
  readonly password?: string | undefined;
}

/** Both ends count; one that is left out is open. */
export interface Days {
  readonly from?: string | undefined;
  readonly until?: string | undefined;
}

const HINTS: Readonly<Record<number, string>> = {
  400: 'Does the address end in ?default or ?graph=…?',
  401: 'It wants a user name and password, or others than these.',
  403: 'These credentials do not allow that.',
  404: 'There is no such graph or endpoint.',
  405: 'Is this the Graph Store endpoint, not the one for queries?',
};
const TIMEOUT_MS = 300_000;

function targetOf({ address, user, password }: GraphStore) {
  const url = URL.canParse(address.trim()) ? new URL(address.trim()) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InputError('The store’s address must start with http:// or https://.');
  const [name, secret] = url.username ? [url.username, url.password].map(decodeURIComponent) : [user, password];
  [url.username, url.password] = ['', ''];
  const basic = () => `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${name}:${secret ?? ''}`)))}`;
  const authorization = name ? basic() : secret && `Bearer ${secret}`;
  return { url: url.href, headers: authorization ? { authorization } : undefined };
}

/** One request, to that address alone: a redirect is reported, not followed. */
async function request(store: GraphStore, init: RequestInit): Promise<Response> {
  const { url, headers } = targetOf(store);
  const response = await fetch(url, {
    ...init,
    headers: { ...init.headers, ...headers },
    redirect: 'manual',
    credentials: 'omit',
    cache: 'no-store',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((failure: Error) => {
    const cause =
      failure.cause instanceof Error
        ? failure.cause.message || 'The connection was refused'
        : 'It may be down, or not allow requests from this page (CORS)';
    throw new InputError(
      `${url} could not be reached. ${failure.name === 'TimeoutError' ? 'It did not answer in five minutes' : cause}.`,
    );
  });
  if (response.ok) return response;
  if (response.status < 400) throw new InputError(`${url} redirects elsewhere. Give the address that it leads to.`);
  const said = (await response.text())
    .replace(/<[^>]*>|[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 200);
  throw new InputError(
    [`${url} answered ${response.status}.`, HINTS[response.status], said && `It says: ${said}`]
      .filter(Boolean)
      .join(' '),
  );
}

/**
 * Sends the project's data in one request, which a store applies whole or not at all, and gives the number of triples.
 * Series go with their dated runs: all, or those of `days`.
 */
export async function publish(
  project: Project,
  store: GraphStore,
  mode: 'replace' | 'add',
  days?: DayRange,
): Promise<number> {
  if (project.data.size === 0) throw new InputError('There is no data to publish.');
  const dated = withDatedRuns(project, days);
  const { content } = await writeAsItIs(dated, 'ttl', 'data');
  const response = await request(store, {
    method: mode === 'add' ? 'POST' : 'PUT',
    body: content,
    headers: { 'content-type': 'text/turtle' },
  });
  await response.body?.cancel();
  return dated.data.size;
}

/** Stores such as Oxigraph give a time stamp back as a plain date and time, where the railway terms need a stamp. */
function asStamped(triple: Triple): Triple {
  const [subject, predicate, object] = triple;
  const isStamp = object.endsWith(xsd('dateTime')) && parseStamp(lexicalOf(object));
  const needsOne = predicate === time('inXSDDateTimeStamp') || predicate.startsWith(t()) || predicate.startsWith(rg());
  return isStamp && needsOne ? [subject, predicate, literal(lexicalOf(object), xsd('dateTimeStamp'))] : triple;
}

/** The store's graph, without the runs that leave on other days. `modules` tell the user's own kinds of run. */
export async function loadRuns(
  store: GraphStore,
  { from, until }: Days,
  modules: readonly Module[] = [],
): Promise<Project> {
  const wrong = [from, until].find((day) => day && !isDate(day));
  if (wrong) throw new InputError(`“${wrong}” is not a date. Give one like 2026-03-10.`);
  const name = targetOf(store).url;
  const response = await request(store, { headers: { accept: 'text/turtle, application/n-triples;q=0.9' } });
  refuseOversize(name, Number(response.headers.get('content-length')) || 0);
  const { project } = await openFiles([{ name, bytes: new Uint8Array(await response.arrayBuffer()) }]);
  const graph = Graph.of(graphOf(project, 'all').triples().map(asStamped));
  const known = [...ownModules(project), ...ownModules({ modules }), RAILWAY];
  const settled = graph.apply(settleDays(railGraph({ ...project, modules: known, data: graph }), Graph.empty));
  const whole = { ...project, modules: known, data: settled };
  const days = { first: from || ALL_DAYS.first, last: until || ALL_DAYS.last };
  const { data } = from || until ? onlyDays(whole, days) : whole;
  return { ...blankProject(), prefixes: project.prefixes, data };
}
