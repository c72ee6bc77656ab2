import { posix } from 'node:path';
import picomatch from 'picomatch';
import { readEntryFiles, UNCOMPILED_SOURCE } from '../../files/entry-files.ts';
import { createExcludeMatcher } from '../../files/included-files.ts';
import { looksLikeSecret } from '../../files/looks-like-secret.ts';
import { readNamedFiles } from '../../files/named-files.ts';
import { listIn } from '../../npm/manifest.ts';
import type { Context } from '../../project/context.ts';
import { findFiles } from '../../project/disk.ts';
import type { Project } from '../../project/project.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { checkEntrySpellings } from './entry-spelling.ts';
import { findBuiltServer } from './start/built-server.ts';
import { judgeStarts, type StartVerdict } from './start/judge-starts.ts';
import { findScript, kindAt, readSmallText } from './start/project-paths.ts';
import { PROCFILE, readStarts, type StartNeed } from './start/read-starts.ts';
import {
  createEnvFileWarning,
  createOutsideWarning,
  createUnbuiltError,
  createUnmetWarnings,
} from './start/start-messages.ts';

type AppContext = Pick<Context, 'project' | 'settings' | 'host'>;

export interface PackageEntries {
  /** The scripts that the app starts from, the chief one first. */
  roots: string[];
  /** The other files and folders that its manifest or its start scripts name. */
  assets: string[];
  /** `main` names nothing, and the app does without it. */
  hasLeftoverMain: boolean;
}

const START_NAMES = ['start', 'start:prod', 'start:production', PROCFILE];
/** These count only if nothing else starts the app, and nothing is demanded of them. */
const FALLBACK_NAMES = ['prod', 'production', 'serve', 'server', 'preview'];
const DEFAULT_SERVER = 'server.js';
/** `npm init` writes this `main` whether or not there is such a file. */
const DEFAULT_MAIN = 'index.js';

/**
 * Finds what an app is started through, by its manifest and by its start scripts. Throws if that is
 * yet to be built. `keptScripts` are the scripts that the artifact gets.
 */
export function findPackageEntries(context: AppContext, keptScripts: string[]): PackageEntries {
  const { project, settings } = context;
  const { manifest } = project;
  const mainFiles = findMainFiles(project);
  const hasMain = mainFiles.length > 0;
  const isExcluded = createExcludeMatcher(settings.exclude);
  const isKept = (name: string): boolean =>
    name === PROCFILE ? !isExcluded(name) : keptScripts.includes(name);

  const starts = readStarts(context, START_NAMES, isKept);
  const verdict = judgeStarts(starts, hasMain);
  if (verdict.unbuilt) throw createUnbuiltError(project, verdict.unbuilt);
  const server = findDefaultServer(project, hasMain || verdict.isStarted);
  const needs = reportUnmetNeeds(context, verdict);

  const hasOtherEntry = server.length > 0 || manifest.bin !== undefined || verdict.isStarted;
  const isNeverRead = hasOtherEntry || (manifest.main === DEFAULT_MAIN && starts.length > 0);
  const hasLeftoverMain = Boolean(manifest.main) && !hasMain && !manifest.exports && isNeverRead;
  const manifestFiles = [...mainFiles, ...readOtherEntryFiles(project, mainFiles, hasLeftoverMain)];
  if (starts.length + manifestFiles.length + server.length === 0) {
    needs.push(...readFallbackNeeds(context));
    const builtServer = needs.length === 0 ? findBuiltServer(context) : undefined;
    if (builtServer !== undefined) server.push(builtServer);
  }

  const namesOf = (...types: StartNeed['type'][]): string[] =>
    needs.filter(({ type }) => types.includes(type)).map(({ name }) => name);
  const scripts = [...manifestFiles.filter(isCode), ...namesOf('script'), ...server];
  return {
    roots: [...new Set(checkEntrySpellings(context, [...scripts, ...namesOf('preload')]))],
    assets: checkEntrySpellings(context, [
      ...manifestFiles.filter((path) => !isCode(path)),
      ...namesOf('asset', 'env-file'),
      ...(starts.some(({ name }) => name === PROCFILE) ? [PROCFILE] : []),
    ]),
    hasLeftoverMain,
  };
}

/** Whether `path` is a script, or has no extension, as is common for a program. */
function isCode(path: string): boolean {
  const hasExtension = /\.[^/]*$/.test(path);
  return isScript(path) || UNCOMPILED_SOURCE.test(path) || !hasExtension;
}

/** The files that `main` names. Azure Functions takes a glob there. */
function findMainFiles({ dir, manifest }: Pick<Project, 'dir' | 'manifest'>): string[] {
  const [main] = listIn(manifest.main).map((path) => posix.normalize(path));
  if (!main || !manifest.main || main.startsWith('../')) return [];
  const file = findScript(dir, main, false);
  if (file !== undefined) return file.endsWith('.d.ts') ? [] : [file];
  if (!picomatch.scan(main).isGlob) return [];
  return findFiles(main, { cwd: dir, ignore: ['**/node_modules/**'] }).toSorted();
}

/** An app's `main`, unlike a library's, may be TypeScript or a pattern, and is then not checked. */
function readOtherEntryFiles(project: Project, mainFiles: string[], isLeftover: boolean): string[] {
  const { dir, manifest } = project;
  const [mainFile] = mainFiles;
  const isLoadable = mainFile !== undefined && !UNCOMPILED_SOURCE.test(mainFile);
  if (isLoadable) return readEntryFiles(dir, { ...manifest, main: mainFile });
  const isChecked = mainFile === undefined && !isLeftover;
  return readEntryFiles(dir, isChecked ? manifest : { ...manifest, main: undefined });
}

/**
 * With no start script, `npm start` runs server.js. Beside another entry, a server.js that loads a
 * devDependency is only for development.
 */
function findDefaultServer({ dir, manifest }: Project, hasOtherEntry: boolean): string[] {
  if (manifest.scripts?.start !== undefined || kindAt(dir, DEFAULT_SERVER) !== 'file') return [];
  const text = hasOtherEntry ? (readSmallText(dir, DEFAULT_SERVER) ?? '') : '';
  const loadsDevDependency = [...text.matchAll(/["']((?:@[\w.-]+\/)?[\w.-]+)["'/]/g)].some(
    ([, name = '']) => Object.hasOwn(manifest.devDependencies ?? {}, name),
  );
  return loadsDevDependency ? [] : [DEFAULT_SERVER];
}

function readFallbackNeeds(context: AppContext): StartNeed[] {
  const verdicts = readStarts(context, FALLBACK_NAMES, () => true).map((start) =>
    judgeStarts([start], false),
  );
  const { used = [] } = verdicts.find(({ isStarted }) => isStarted) ?? {};
  return used.filter(({ type, name }) => type !== 'env-file' && !name.startsWith('..'));
}

/**
 * Warns of what a start needs and the artifact will lack, and returns the needs that it can meet.
 */
function reportUnmetNeeds(context: AppContext, { used, unmet }: StartVerdict): StartNeed[] {
  const { project, settings, host } = context;
  const warnings = createUnmetWarnings(unmet);
  const isSettled = (path: string): boolean =>
    createExcludeMatcher(settings.exclude)(path) ||
    readNamedFiles({ dir: project.dir, manifest: {} }, settings.include).some(
      (file) => file.path === path,
    );
  const met: StartNeed[] = [];
  for (const need of used.filter(({ name }) => kindAt(project.dir, name) !== undefined)) {
    const { type, name, isRequired } = need;
    const isSecret =
      type !== 'script' && looksLikeSecret(name, { source: `${project.dir}/${name}` });
    const isOutside = /^\.\.(?:\/|$)/.test(name);
    if (!isSecret && !isOutside) met.push(need);
    else if (!isRequired || isSettled(name)) continue;
    else if (isOutside) warnings.push(createOutsideWarning(need));
    else if (type === 'env-file') warnings.push(createEnvFileWarning(need));
  }
  for (const warning of new Map(warnings.map((entry) => [entry.message, entry])).values())
    host.warn(warning);
  return met;
}
