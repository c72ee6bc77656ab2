import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { isPeer } from '../../npm/graph.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { declaredEdgesOf, isInApp } from '../file-owner.ts';
import { ANY } from '../scan/script-scan.ts';
import { keepPath } from './follow-path.ts';
import { keepRequest } from './keep-request.ts';
import { matchRequest } from './match-request.ts';
import type { TraceState } from './trace-state.ts';

/** The part of a string from `node_modules/` on, without trailing slashes. */
const PATH_IN_MODULES = /node_modules\/.*[^/]/;

/** Keeps what a string in a script may name, since code can hand it to a resolver of its own. */
export function followString(state: TraceState, scriptPath: string, text: string): void {
  const why: FileReason = { reason: 'string', from: scriptPath, request: text };
  const pathInModules = PATH_IN_MODULES.exec(text)?.[0];
  if (pathInModules !== undefined) {
    // Only the app's own code is taken to mean the artifact's node_modules by such a path.
    if (isInApp(scriptPath)) keepPath(state, pathInModules, 'mention', why);
  } else if (text !== packageNameOf(text)) {
    followAsRequest(state, scriptPath, text, why);
  } else {
    followName(state, scriptPath, text, why);
  }
}

/**
 * A package has each dependency for some use, so a string with its name is taken for that use. Its
 * own name is only text. That of a peer, or of one of the app's dependencies, may be too, as
 * `typescript` is also the name of a language.
 */
function followName(state: TraceState, scriptPath: string, name: string, why: FileReason): void {
  const edges = declaredEdgesOf(state.tree, scriptPath).filter((edge) => edge.name === name);
  if (isInApp(scriptPath) || edges.some(isPeer))
    state.doubts.push({ type: 'name', scriptPath, name, why });
  else if (edges.length > 0) keepRequest(state, scriptPath, { request: name, why });
}

function followAsRequest(
  state: TraceState,
  scriptPath: string,
  request: string,
  why: FileReason,
): void {
  const { resolver, reached, options } = state;
  const [resolvedFile] = keepRequest(state, scriptPath, { request, why });
  if (request.startsWith('.') || isIgnored(options, request)) return;
  // Code that locates a package's manifest goes on to read the files near it.
  if (resolvedFile?.endsWith('/package.json'))
    reached.keepPackage(packageOfPath(resolvedFile), why);

  // A subpath that is no file, such as `pkg/templates`, may be a folder that the code reads.
  const mayNameFolder = resolvedFile === undefined && request !== packageNameOf(request);
  if (!mayNameFolder) return;
  for (const file of matchRequest(resolver, scriptPath, `${request}/${ANY}`))
    reached.keepRuntimeFiles([file], posix.dirname(file), why);
}
