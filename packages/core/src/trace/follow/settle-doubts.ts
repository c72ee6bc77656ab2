import { posix } from 'node:path';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { declaredEdges, isPeer, type Edge } from '../../npm/graph.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { installedNameOf } from '../option-key.ts';
import { isScript } from '../runtime-files.ts';
import { keepRequest } from './keep-request.ts';
import { createOtherBuildTest } from './other-builds.ts';
import { findProgramParts } from './programs.ts';
import type { Doubt, TraceState } from './trace-state.ts';

/**
 * Creates a function that keeps whatever the doubts so far may lead to. A doubt stays open while a
 * script that is followed later could make it lead to more.
 */
export function createDoubtSettler(state: TraceState): () => Promise<void> {
  const settledKeys = new Set<string>();
  return async () => {
    for (const doubt of [...state.doubts, ...findPluginDoubts(state)]) {
      const dir = packageOfPath(doubt.scriptPath);
      const canStart = state.starters.has(dir);
      const key = `${doubt.type} ${dir} ${doubt.text} ${canStart}`;
      if (settledKeys.has(key) || (doubt.type === 'peer' && !canLoadByName(state, dir))) continue;
      settledKeys.add(key);
      await settle(state, doubt, dir, canStart);
    }
  };
}

/** `canStart` tells that the package can run a script by its path, without loading it. */
async function settle(
  state: TraceState,
  doubt: Doubt,
  dir: string,
  canStart: boolean,
): Promise<void> {
  const { resolver, reached } = state;
  const { type, scriptPath, text, why } = doubt;
  if (type === 'peer') {
    keepRequest(state, scriptPath, { request: text, why });
  } else if (type === 'load') {
    await keepAllLoadable(state, doubt, dir);
  } else if (canStart) {
    reached.keepPackage(dir, why);
  } else {
    const { files } = await findProgramParts(state, dir);
    const isNeeded = (path: string) => !files.has(path) && (type === 'folder' || !isScript(path));
    reached.keepRuntimeFiles(resolver.filesOf(dir).filter(isNeeded), dir, why);
  }
}

/**
 * For a load that cannot be worked out, keeps the script's package and the entry of each of its
 * dependencies, but not what is there for its programs or as another build. If the request ends in
 * a known subpath, such as `/package.json`, that file of each dependency is kept too.
 */
async function keepAllLoadable(
  state: TraceState,
  { scriptPath, text, why }: Doubt,
  dir: string,
): Promise<void> {
  const { resolver, options, reached } = state;
  const namesForPrograms = new Set<string | undefined>();
  if (dir !== '') {
    const { files, requests } = await findProgramParts(state, dir);
    const isOtherBuild = createOtherBuildTest(state, dir);
    const paths = resolver.filesOf(dir).filter((path) => !files.has(path) && !isOtherBuild(path));
    reached.keepRuntimeFiles(paths, dir, why);
    for (const request of requests) namesForPrograms.add(packageNameOf(request));
  }
  for (const { name } of edgesOf(state, dir)) {
    if (isIgnored(options, name) || namesForPrograms.has(name)) continue;
    const dependencyDir = resolver.findPackage(dir || '.', name);
    if (dependencyDir === undefined) continue;
    if (text.startsWith('/')) keepRequest(state, scriptPath, { request: name + text, why });
    const entryFiles = keepRequest(state, scriptPath, { request: name, why });
    // A dependency that has no entry is there for its files, or to be run as a program.
    if (entryFiles.length === 0 && !name.startsWith('@types/'))
      reached.keepPackage(dependencyDir, why);
  }
}

/** A plugin may give its host the names of its own files and dependencies, for the host to load. */
function findPluginDoubts(state: TraceState): Doubt[] {
  if (state.hosts.size === 0) return [];
  return state.resolver.packages().flatMap((dir): Doubt[] => {
    const scriptPath = posix.join(dir, 'package.json');
    const why = state.reached.reasons.has(scriptPath) ? findHostOf(state, dir) : undefined;
    return why ? [{ type: 'load', scriptPath, text: '', why }] : [];
  });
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

/** Whether a package, or one that it can hand a name to, loads anything by an unknown name. */
function canLoadByName(state: TraceState, dir: string): boolean {
  return state.hosts.has(dir) || edgesOf(state, dir).some(({ name }) => hostAt(state, dir, name));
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
