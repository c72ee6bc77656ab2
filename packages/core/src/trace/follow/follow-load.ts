import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import { inModules } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { isOutsideRequest } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { optionKeyOf } from '../option-key.ts';
import { isScript } from '../runtime-files.ts';
import { ANY, CERTAINTY, CWD, HERE, OWN_NAME, type Load } from '../scan/script-scan.ts';
import { keepPath } from './follow-path.ts';
import { keepRequest } from './keep-request.ts';
import { matchRequest } from './match-request.ts';
import type { TraceState } from './trace-state.ts';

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
  if (pattern.startsWith(CWD)) return followLoadFromRoot(state, scriptPath, load);
  const needsNoFile =
    state.resolver.isBuiltin(posix.dirname(scriptPath), pattern, load.by) ||
    isOutsideRequest(pattern) ||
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

/** The working folder holds the app's files, which all ship, and may be anywhere when it is run. */
function followLoadFromRoot(state: TraceState, scriptPath: string, load: Load): void {
  const path = posix.normalize(`.${load.pattern.slice(CWD.length)}`);
  const why: FileReason = { reason: 'import', from: scriptPath, request: load.code };
  if (!inModules(path)) return;
  if (path.includes(ANY)) keepPath(state, path, 'read', why);
  else keepRequest(state, 'package.json', { request: `./${path}`, why, by: load.by });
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
  // Code that takes the path of a package, or of a package.json, goes on to files near it.
  const guess: FileReason = { ...why, reason: 'uncertain' };
  for (const file of files) {
    const dir = packageOfPath(file);
    if (
      file.endsWith('/package.json') ||
      (!request.startsWith('.') && dir !== packageOfPath(scriptPath))
    )
      keepLocatedPackage(state, dir, guess);
    else if (!request.startsWith('.'))
      state.doubts.push({ type: 'load', scriptPath, ending: '', why: guess });
  }
}

/** Another package may well read its examples, as a host does to show those of a plugin. */
function keepLocatedPackage({ reached, resolver }: TraceState, dir: string, why: FileReason): void {
  reached.keepPackage(dir, why);
  const examplesDir = `${dir}/examples`;
  const examples = resolver.filesOf(dir).filter((path) => path.startsWith(`${examplesDir}/`));
  reached.keepRuntimeFiles(
    examples.filter((path) => !isScript(path)),
    examplesDir,
    why,
  );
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
    const ending = pattern.slice(pattern.lastIndexOf(ANY) + 1);
    const why: FileReason = { reason: 'uncertain', from: scriptPath, request: load.code };
    state.doubts.push({ type: 'load', scriptPath, ending, why });
    const dir = packageOfPath(scriptPath);
    if (hasUnknownStart && !state.hosts.has(dir)) state.hosts.set(dir, why);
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

/** An empty list differs from `undefined`: it accepts the script's unknown loads as they are. */
function configuredRequestsOf(
  { options }: TraceState,
  scriptPath: string,
): readonly string[] | undefined {
  return options.dynamic?.resolutions?.[optionKeyOf(scriptPath)];
}
