import { pacer } from '../base/pace';
import { type Change, Graph } from '../rdf/graph';
import type { Term, Triple } from '../rdf/term';
import { applyPatch, type Patch, patchBetween } from './patch';
import type { Project, ProjectHead } from './project';

// How a project reaches a worker or the browser's storage: whole, or as the difference from one that is there.

/** Text crosses threads as one copy, where objects are cloned one by one. `data` is in pieces, to be read with pauses. */
export interface Snapshot {
  readonly head: string;
  readonly data: readonly string[];
}

export interface Diff {
  readonly head?: Patch;
  readonly data: Change;
}

export type Transfer = { readonly snapshot: Snapshot } | { readonly diff: Diff };

const PIECE = 5000;
const snapshots = new WeakMap<Project, Snapshot>();

/** The diff from `before`, unless the projects are so far apart that a snapshot is cheaper. */
export function smallDiff(before: Project, after: Project): Diff | undefined {
  const { data: dataBefore, ...headBefore } = before;
  const { data, ...headAfter } = after;
  if (Math.abs(data.size - dataBefore.size) > PIECE || snapshots.has(after)) return undefined;
  const head = patchBetween(headBefore, headAfter);
  return { ...(head && { head }), data: dataBefore.changeTo(data) };
}

export function applyDiff(project: Project, diff: Diff): Project {
  const patched = diff.head ? (applyPatch(project, diff.head) as Project) : project;
  return { ...patched, data: project.data.apply(diff.data) };
}

export async function takeSnapshot(project: Project): Promise<Snapshot> {
  const known = snapshots.get(project);
  if (known) return known;
  const { data, ...head } = project;
  const pause = pacer();
  const pieces: string[] = [];
  let triples: Triple[] = [];
  for (const [subject] of data.nodes()) {
    for (const triple of data.about(subject)) triples.push(triple);
    if (triples.length < PIECE) continue;
    pieces.push(packTriples(triples));
    triples = [];
    await pause();
  }
  return { head: JSON.stringify(head), data: [...pieces, packTriples(triples)] };
}

/** `checkHead` throws on a head that is damaged. */
export async function openSnapshot(snapshot: Snapshot, checkHead?: (json: unknown) => void): Promise<Project> {
  const pause = pacer();
  const head: ProjectHead = JSON.parse(snapshot.head);
  checkHead?.(head);
  const pieces: Triple[][] = [];
  for (const piece of snapshot.data) {
    await pause();
    pieces.push(unpackTriples(piece));
  }
  return { ...head, data: await Graph.paced(pieces.flat(), pause) };
}

/** For a project that was just opened from this snapshot: passing it on then costs nothing. */
export function rememberSnapshot(project: Project, snapshot: Snapshot): void {
  snapshots.set(project, snapshot);
}

/** `[terms, indexes]`, three indexes a triple. */
function packTriples(triples: readonly Triple[]): string {
  const terms = new Map<Term, number>();
  const indexes: number[] = [];
  for (const triple of triples) {
    for (const term of triple) {
      if (!terms.has(term)) terms.set(term, terms.size);
      indexes.push(terms.get(term) ?? 0);
    }
  }
  return JSON.stringify([[...terms.keys()], indexes]);
}

function unpackTriples(piece: string): Triple[] {
  const [terms, indexes]: [Term[], number[]] = JSON.parse(piece);
  const term = (at: number): Term => {
    const found = terms[indexes[at] ?? -1];
    if (typeof found !== 'string') throw new Error('A stored triple is damaged.');
    return found;
  };
  const triples: Triple[] = [];
  for (let at = 0; at < indexes.length; at += 3) triples.push([term(at), term(at + 1), term(at + 2)]);
  return triples;
}
