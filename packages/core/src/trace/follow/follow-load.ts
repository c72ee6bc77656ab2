import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { isIgnored } from '../../options/settings.ts';
import { declaredEdgesOf } from '../file-owner.ts';
import { optionKeyOf } from '../option-key.ts';
import { ANY, CERTAINTY, CWD, HERE, OWN_NAME, type Load } from '../scan/script-scan.ts';
import { keepRequest } from './keep-request.ts';
import { matchRequest } from './match-request.ts';
import type { TraceState } from './trace-state.ts';

/** An absolute path, a URL, or the module that Yarn's Plug'n'Play runtime provides. */
const OUTSIDE_ARTIFACT = /^(?:\/|[a-z][\w+-]*:|pnpapi$)/i;

/** Keeps what one load in a script can lead to, or records the load as unresolved. */
export function followLoad(
  state: TraceState,
  scriptPath: string,
  load: Load,
  certainty: number,
): void {
  const pattern = load.pattern
    .replace(HERE, '.')
    .replace(OWN_NAME, () => posix.basename(scriptPath));
  if (pattern.startsWith(CWD)) return;
  const needsNoFile =
    state.resolver.isBuiltin(posix.dirname(scriptPath), pattern, load.by) ||
    OUTSIDE_ARTIFACT.test(pattern) ||
    isIgnored(state.options, pattern);
  if (needsNoFile) return;
  if (pattern.includes(ANY)) followDynamicLoad(state, scriptPath, load, pattern, certainty);
  else followExactLoad(state, scriptPath, { ...load, pattern }, certainty);
}

/** Keeps what the option `trace.dynamic.resolutions` says that a script loads. */
export function followConfiguredLoads(
  state: TraceState,
  scriptPath: string,
  certainty: number,
): void {
  for (const request of configuredRequestsOf(state, scriptPath) ?? []) {
    const why: FileReason = { reason: 'option', from: scriptPath, request };
    const files = keepRequest(state, scriptPath, { request, why, certainty });
    if (files.length > 0) continue;
    // The user has asked for this file, so its absence counts however surely the script loads.
    const { always } = CERTAINTY;
    const load: Load = { pattern: request, by: 'either', certainty: always, line: 1, column: 1 };
    state.unresolvedLoads.push({ path: scriptPath, load, certainty: always });
  }
}

function followExactLoad(
  state: TraceState,
  scriptPath: string,
  load: Load,
  certainty: number,
): void {
  const { pattern: request, by } = load;
  const why: FileReason = { reason: 'import', from: scriptPath, request };
  const files = keepRequest(state, scriptPath, { request, why, by, certainty });
  if (files.length === 0) state.unresolvedLoads.push({ path: scriptPath, load, certainty });
  if (!load.locates) return;
  // Code that takes the path of another package, or of a package.json, goes on to files near it.
  for (const file of files) {
    if (!request.startsWith('.') || file.endsWith('/package.json'))
      state.reached.keepPackage(packageOfPath(file), { ...why, reason: 'uncertain' });
  }
}

/** `pattern` is the load's pattern, with `.` in place of `HERE`. */
function followDynamicLoad(
  state: TraceState,
  scriptPath: string,
  load: Load,
  pattern: string,
  certainty: number,
): void {
  const hasUnknownStart = pattern.startsWith(ANY);
  const files = hasUnknownStart ? [] : matchRequest(state.resolver, scriptPath, pattern);
  for (const file of files) {
    const why: FileReason = { reason: 'pattern', from: scriptPath, request: load.code };
    state.reached.keepRuntimeFiles([file], baseDirOfMatch(file, scriptPath, pattern), why);
  }
  if (files.length > 0 || configuredRequestsOf(state, scriptPath)) return;

  // A pattern that starts with a package's name has been tried against every package already.
  if (hasUnknownStart || pattern.startsWith('.')) {
    const fixedEnding = pattern.slice(pattern.lastIndexOf(ANY) + 1);
    const why: FileReason = { reason: 'uncertain', from: scriptPath, request: load.code };
    keepAllLoadable(state, scriptPath, fixedEnding, why);
  }
  state.unresolvedLoads.push({ path: scriptPath, load, certainty });
}

/**
 * The folder from which a matched file is judged to be a runtime file. That is its package's,
 * unless the script's path or the request spells out the file's top folder. Such a folder is meant,
 * even if it is called `spec` or `docs`.
 */
function baseDirOfMatch(file: string, scriptPath: string, pattern: string): string {
  const packageDir = packageOfPath(file);
  const [topFolder = ''] = file.slice(packageDir.length + 1).split('/');
  const spelledPath = `${scriptPath}/${pattern}`.slice(packageOfPath(scriptPath).length);
  return spelledPath.includes(`/${topFolder}/`) ? `${packageDir}/${topFolder}` : packageDir;
}

/**
 * For a load that cannot be worked out, keeps the script's whole package and the entry of each of
 * its dependencies. If the request ends in a known subpath, such as `/package.json`, that file of
 * each dependency is kept too.
 */
function keepAllLoadable(
  state: TraceState,
  scriptPath: string,
  fixedEnding: string,
  why: FileReason,
): void {
  const { tree, resolver, options, reached } = state;
  const packageDir = packageOfPath(scriptPath);
  reached.keepPackage(packageDir, why);
  for (const { name } of declaredEdgesOf(tree, scriptPath)) {
    if (isIgnored(options, name)) continue;
    const dependencyDir = resolver.findPackage(packageDir || '.', name);
    if (dependencyDir === undefined) continue;
    if (fixedEnding.startsWith('/'))
      keepRequest(state, scriptPath, { request: name + fixedEnding, why });
    const entryFiles = keepRequest(state, scriptPath, { request: name, why });
    // A dependency that has no entry is there for its files, or to be run as a program.
    if (entryFiles.length === 0 && !name.startsWith('@types/'))
      reached.keepPackage(dependencyDir, why);
  }
}

/** An empty list differs from `undefined`: it accepts the script's unknown loads as they are. */
function configuredRequestsOf(
  { options }: TraceState,
  scriptPath: string,
): readonly string[] | undefined {
  return options.dynamic?.resolutions?.[optionKeyOf(scriptPath)];
}
