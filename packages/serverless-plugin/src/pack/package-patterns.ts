// Applies `package.patterns` to the zip of a group.
import { existsSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import {
  createExcludeMatcher,
  relativePath,
  type Bundle,
  type FileTree,
  type HostRules,
  type Plugin,
  type Project,
} from '@package-splitter/core';
import {
  createRemovalRule,
  findAddedFiles,
  parsePatterns,
  type Pattern,
} from '../config/patterns.ts';
import { describeFunctions } from '../config/runtime-node.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';

/** A file that is larger than this is not put in a zip twice. */
const MAX_COPIED_BYTES = 1024 * 1024;
const SCRIPT = /\.[cm]?js$/;
const SERVICE_CONFIG = /^serverless\.[cm]?js$/;

/** What the core is to do for a group beside its options. */
export interface GroupRules {
  hostRules: HostRules;
  /** They add the files that are not to be followed, where the zip has none at their paths. */
  plugins: Plugin[];
}

/** `bundle` is webpack's output, and `placedFiles` what was written into the group's own folder. */
export function readGroupRules(
  build: Build,
  project: Project,
  group: FunctionGroup,
  { bundle, placedFiles }: { bundle?: Bundle; placedFiles?: FileTree | undefined },
): GroupRules {
  const { serviceDir, session, config } = build;
  const patterns = parsePatterns(group.globs);
  const addedFiles = findAddedFiles(patterns, serviceDir, ignoredGlobsOf(build), session.host.log);
  const prefix = servicePrefixOf(build, project);
  const mayRun = createRunTest(build, patterns, bundle);
  const isExcluded = createExcludeMatcher([
    ...(config.options.exclude ?? []),
    ...(group.options.exclude ?? []),
  ]);

  const [followedFiles, lateFiles]: [FileTree, FileTree] = [new Map(), new Map()];
  for (const [path, file] of addedFiles) {
    if (!('source' in file) || isExcluded(prefix + path)) continue;
    for (const [pathInZip, fileInZip] of placeInZip(path, file.source, prefix)) {
      // With no bundler, the code may import another file of the project that has this path.
      const mayBeTaken = !bundle && isOtherFile(join(project.dir, pathInZip), file.source);
      const tree = mayRun(path, file.source) && !mayBeTaken ? followedFiles : lateFiles;
      tree.set(pathInZip, fileInZip);
    }
  }
  return {
    hostRules: {
      workingDir: serviceDir,
      files: new Map([...followedFiles, ...(placedFiles ?? [])]),
      removalOf: createRemovalRule(patterns),
      entries: describeFunctions(session.serverless, project, group.functions),
    },
    plugins: lateFiles.size > 0 ? [createAddPlugin(lateFiles)] : [],
  };
}

/** Gives a test for whether an added file is one that the function may run or read. */
function createRunTest(
  { serviceDir, config }: Build,
  patterns: Pattern[],
  bundle: Bundle | undefined,
): (path: string, source: string) => boolean {
  // A source that webpack has bundled runs in the bundle, and a config runs only in the build.
  const idleSources = new Set(bundle?.files.flatMap((file) => bundle.origins?.(file) ?? []));
  if (typeof config.webpack === 'string') idleSources.add(resolve(serviceDir, config.webpack));
  // `**` also takes the project's tools and tests.
  const namingPatterns = patterns.filter(({ isNegated, isBlanket }) => !isNegated && !isBlanket);
  return (path, source) => {
    if (path.startsWith('node_modules/') || SERVICE_CONFIG.test(path) || idleSources.has(source))
      return false;
    const pathFromService = relativePath(serviceDir, source);
    return !SCRIPT.test(path) || namingPatterns.some(({ matches }) => matches(pathFromService));
  };
}

function isOtherFile(location: string, source: string): boolean {
  return location !== source && existsSync(location);
}

/**
 * The service's folder within a zip, such as `api/`, or `''` if the zip starts there. Without
 * webpack, a zip starts at the project's manifest, which may lie above the service.
 */
export function servicePrefixOf({ config, serviceDir }: Build, project: Project): string {
  if (config.webpack !== undefined) return '';
  const path = relativePath(project.dir, serviceDir);
  return path === '.' ? '' : `${path}/`;
}

/**
 * Code finds a file from its own folder, or from the working folder, which on Lambda is the top of
 * the zip. So a service that lies below the top gets the file in both places. For a script the
 * second is a link, so that it stays one module.
 */
function placeInZip(path: string, source: string, prefix: string): FileTree {
  const tree: FileTree = new Map([[prefix + path, { source }]]);
  if (prefix === '' || path.startsWith('node_modules/')) return tree;
  const isLinked = SCRIPT.test(path) || statSync(source).size > MAX_COPIED_BYTES;
  const link = posix.relative(`/${posix.dirname(path)}`, `/${prefix}${path}`);
  return tree.set(path, isLinked ? { link } : { source });
}

/** No pattern adds files from the output folders, or from the folder of a layer. */
function ignoredGlobsOf({ session, serviceDir, outDir }: Build): string[] {
  const layers = Object.values(session.serverless.service.layers ?? {});
  const folders = ['.serverless', outDir, ...layers.flatMap(({ path }) => path ?? [])];
  return folders.map((folder) => `${relativePath(serviceDir, resolve(serviceDir, folder))}/**`);
}

function createAddPlugin(files: FileTree): Plugin {
  return {
    apply(hooks) {
      hooks.files.tap('package.patterns', (tree) => {
        // A source file that a pattern matches does not replace what was built from it.
        for (const [path, file] of files) {
          if (!tree.has(path)) tree.set(path, file);
        }
      });
    },
  };
}
