// Finds the git-ignored folders and the secrets in a project's folder.
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareText } from '../../../encoding/json.ts';
import { systemCode } from '../../../errors/errors.ts';
import { createIgnoreFinder, type IgnoreFinder } from '../../../files/git-ignore.ts';
import { looksLikeSecret } from '../../../files/looks-like-secret.ts';
import { classifyName } from '../../../files/secret-names.ts';
import type { Bundle } from '../../../model/bundle.ts';
import { ARTIFACTS_RECORD, MODULES, OUTPUT_RECORD } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import { readOwnOutputs } from '../../../output/ownership/own-outputs.ts';
import type { Context } from '../../../project/context.ts';
import { isWithin, readRealFolder } from '../../../project/disk.ts';
import { CAUSES } from './causes.ts';

/**
 * Every build takes a `quick` look, so its cost must not grow with the project. It stops after the
 * folders nearest to the top, and opens only the files that are likely to be secrets.
 */
export type Depth = 'quick' | 'thorough';

/** After this many files and folders, a quick look opens no further folder. */
const QUICK_LIMIT = 2000;

/** These hold a tool's copies of packages or its own state, and nothing of the project's. */
const TOOL_FOLDERS = new Set([MODULES, '.git', '.yarn', '.pnpm-store', '.serverless']);
const OWN_PREFIX = '.package-splitter';

/** Code may ship in a compiled form, so it cannot be said to stay behind. */
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|map)$/;
const MAY_HOLD_KEY = /\.(?:json|pem|p8)$/;
const SUGGESTS_KEY = /account|credential|secret|adminsdk|\.p(?:em|8)$/i;

interface Survey {
  depth: Depth;
  findIgnored: IgnoreFinder;
  /** The absolute paths of what builds write. */
  outputs: string[];
}

/** Lists them whether or not they ship. It passes over the bundler's folder and our own outputs. */
export function surveyProject(context: Context, bundle: Bundle, depth: Depth): LeftBehind[] {
  const { root, dir } = context.project;
  const outputs = listOutputs(context, bundle);
  const survey = { depth, outputs, findIgnored: createIgnoreFinder(root, dir) };
  const found: LeftBehind[] = [];
  let seenCount = 0;
  // The loop also visits the folders that it adds, so it goes breadth first.
  const queue = [''];
  for (const folder of queue) {
    if (depth === 'quick' && seenCount > QUICK_LIMIT) break;
    const entries = readEntries(join(dir, folder));
    seenCount += entries.length;
    if (folder !== '' && entries.some(isOwnRecord)) continue;
    for (const entry of entries) {
      const name = folder + entry.name;
      const path = join(dir, name);
      if (!entry.isDirectory()) {
        if (isSecret(survey, name, path)) found.push({ kind: 'secret', name, ...CAUSES.secret });
        continue;
      }
      const verdict = judgeFolder(survey, entry.name, path);
      if (verdict === 'enter') queue.push(`${name}/`);
      if (verdict === 'ignored') found.push({ kind: verdict, name: `${name}/`, ...CAUSES.ignored });
    }
  }
  return found;
}

/** The entries of a folder in a fixed order. A folder that cannot be read has none. */
export function readEntries(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return [];
  }
}

function listOutputs(context: Context, bundle: Bundle): string[] {
  const { project, settings } = context;
  const folders = [bundle.dir, settings.outDir].flatMap((folder) =>
    folder === undefined ? [] : readRealFolder(resolve(project.dir, folder)),
  );
  return [...folders, ...readOwnOutputs(context)];
}

function judgeFolder(
  { findIgnored, outputs }: Survey,
  name: string,
  path: string,
): 'skip' | 'enter' | 'ignored' {
  if (TOOL_FOLDERS.has(name) || name.startsWith(OWN_PREFIX) || outputs.includes(path))
    return 'skip';
  if (findIgnored(path, 'folder') === undefined) return 'enter';
  // Where a bundler writes to `dist/server`, it is `dist/client` that stays behind, and not `dist`.
  if (outputs.some((output) => isWithin(path, output))) return 'enter';
  const isOurs = [ARTIFACTS_RECORD, OUTPUT_RECORD].some((file) => existsSync(join(path, file)));
  return isOurs ? 'skip' : 'ignored';
}

/** A folder that holds such a file is the output of some build of ours. */
function isOwnRecord(entry: Dirent): boolean {
  return entry.isFile() && entry.name.startsWith(OWN_PREFIX);
}

function isSecret(survey: Survey, name: string, source: string): boolean {
  return isWorthOpening(survey, name, source) && looksLikeSecret(name, { source });
}

function isWorthOpening({ depth, findIgnored }: Survey, name: string, source: string): boolean {
  if (CODE.test(name)) return false;
  if (depth === 'thorough' || classifyName(name) !== 'ordinary') return true;
  if (!MAY_HOLD_KEY.test(name)) return false;
  return SUGGESTS_KEY.test(name) || findIgnored(source) !== undefined;
}
