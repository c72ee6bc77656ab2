// A host is a package that loads something by a name which the code around the load does not show.
import { posix } from 'node:path';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { declaredEdges, isPeer, type Edge } from '../../npm/graph.ts';
import { installedNameOf } from '../option-key.ts';
import { isScript } from '../runtime-files.ts';
import type { LoadDoubt, NameDoubt, TraceState } from './trace-state.ts';

/** A plugin may give its host the names of its own files and dependencies, for the host to load. */
export function findPluginDoubts(state: TraceState): LoadDoubt[] {
  if (state.hosts.size === 0) return [];
  return state.resolver.packages().flatMap((dir): LoadDoubt[] => {
    const scriptPath = posix.join(dir, 'package.json');
    const why = state.reached.reasons.has(scriptPath) ? findHostOf(state, dir) : undefined;
    return why ? [{ type: 'plugin', scriptPath, ending: '', why }] : [];
  });
}

/** Whether a string that is the name of a package may stand for that package. */
export function mayBeLoaded(state: TraceState, { scriptPath, name }: NameDoubt): boolean {
  const { hosts, starters } = state;
  const dir = packageOfPath(scriptPath);
  if (hosts.has(dir) || starters.has(dir)) return true;
  // A package can hand a name only to the packages that it knows, and the app to any.
  if (dir !== '') return edgesOf(state, dir).some((edge) => hostAt(state, dir, edge.name));
  const isOwnWordOf = (other: string): boolean => hasOwnMeaning(state, other, name);
  return !([...hosts.keys()].every(isOwnWordOf) && state.resolver.packages().some(isOwnWordOf));
}

/** Whether the package in `dir`, or code that depends on it, can start a process or a worker. */
export function mayBeStarted(state: TraceState, dir: string): boolean {
  const name = installedNameOf(dir);
  return [...state.starters].some(
    (starter) => starter === dir || edgesOf(state, starter).some((edge) => edge.name === name),
  );
}

/**
 * Whether a package loads a module of its own by that name, and has nothing to do with the package.
 * So it is with `typescript` as one of the languages of a formatter or a highlighter.
 */
function hasOwnMeaning(state: TraceState, dir: string, name: string): boolean {
  const { tree, resolver, reached } = state;
  if (!reached.reasons.has(`${dir}/package.json`) || installedNameOf(dir) === name) return false;
  const isKnown =
    Object.hasOwn(manifestAt(tree, dir)?.devDependencies ?? {}, name) ||
    edgesOf(state, dir).some((edge) => edge.name === name);
  const isNamesake = (path: string): boolean =>
    reached.reasons.has(path) && isScript(path) && posix.parse(path).name === name;
  return !isKnown && resolver.filesOf(dir).some(isNamesake);
}

/** A plugin has its host as a peer, or is named after it. The result is the host's unknown load. */
function findHostOf(state: TraceState, dir: string): FileReason | undefined {
  const namesake = /^(.+)-plugin-/.exec(installedNameOf(dir))?.[1];
  const peerNames = edgesOf(state, dir)
    .filter(isPeer)
    .map(({ name }) => name);
  return (namesake ? [namesake, ...peerNames] : peerNames)
    .map((name) => hostAt(state, dir, name))
    .find(Boolean);
}

function hostAt(
  { resolver, hosts }: TraceState,
  from: string,
  name: string,
): FileReason | undefined {
  const dir = resolver.findPackage(from, name);
  return dir === undefined ? undefined : hosts.get(dir);
}

function edgesOf({ tree }: TraceState, dir: string): Edge[] {
  return declaredEdges(manifestAt(tree, dir || '.') ?? {});
}
