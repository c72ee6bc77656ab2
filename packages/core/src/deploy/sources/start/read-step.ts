import { posix } from 'node:path';
import { isInUsualBuild } from '../../../files/build-output.ts';
import { packageNameOf } from '../../../npm/specifier.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Step } from './list-steps.ts';
import { parseLauncherArguments, parseRunnerArguments } from './parse-arguments.ts';
import { COMPILERS, CONVENTIONS, NEXT_CONFIGS, RUNNERS, UTILITIES } from './programs.ts';
import {
  findMain,
  findScript,
  isNodeProgram,
  kindAt,
  readSmallText,
  toProjectPath,
} from './project-paths.ts';

/** Something that a step needs. `name` is a path from the project's folder, or else a name. */
export interface Need {
  /**
   * A `script` is run, a `preload` is loaded before it, and an `asset` is any other file or folder.
   * What is `missing` is a script or a build that does not exist.
   */
  type: 'script' | 'preload' | 'asset' | 'env-file' | 'missing' | 'program' | 'package';
  name: string;
}

const IN_PACKAGE = /(?:^|^(?:\.\.\/)+)node_modules\/(\.bin\/[^/]+|(?:@[^/]+\/)?[^/]+)/;
const PM2_SCRIPT = /\bscript["']?\s*:\s*["'`]?([^\s"'`,]+)/g;

/**
 * Finds what one step needs of the project in `dir`. With `isBuild`, its arguments do not count.
 */
export function readNeeds(dir: string, step: Step, isBuild: boolean): Need[] {
  const { program, cwd } = step;
  const programNeed: Need = { type: 'program', name: program };
  if (RUNNERS.has(program)) return [programNeed, ...readRunnerNeeds(dir, step)];
  if (program.includes('/')) {
    const path = toProjectPath(cwd, program);
    if (path === undefined) return [];
    if (IN_PACKAGE.test(path)) return readPackageProgramNeeds(dir, path, step);
    if (kindAt(dir, path) === undefined) return findIfUnbuilt(path);
    return [{ type: isNodeProgram(dir, path) ? 'script' : 'asset', name: path }];
  }
  if (isBuild || COMPILERS.has(program) || UTILITIES.has(program)) return [programNeed];
  return [programNeed, ...readLauncherNeeds(dir, step)];
}

function readRunnerNeeds(dir: string, step: Step): Need[] {
  const { program, args, cwd } = step;
  const { preloads, envFiles, candidates, rest } = parseRunnerArguments(program, args);
  const compiles = program !== 'node' || preloads.some((request) => /ts|swc|babel/.test(request));
  const toPaths = (words: string[]): string[] =>
    words.flatMap((word) => toProjectPath(cwd, word) ?? []);
  const needs = [
    ...preloads.flatMap((request) => readPreloadNeeds(dir, cwd, request, compiles)),
    ...toPaths(envFiles).map((name): Need => ({ type: 'env-file', name })),
  ];
  // With no script, nodemon runs the package's `main`.
  const runsMain = program === 'nodemon' && candidates.length === 0 && !args.includes('--exec');
  const paths = toPaths(runsMain ? ['.'] : candidates);
  const lastPath = paths.at(-1);
  if (lastPath === undefined) return needs;
  if (IN_PACKAGE.test(lastPath))
    return [...needs, ...readPackageProgramNeeds(dir, lastPath, { ...step, args: rest })];
  const script = paths.map((path) => findScript(dir, path, compiles)).find(Boolean);
  if (script !== undefined) return [...needs, { type: 'script', name: script }];
  const isKnown = !runsMain && toProjectPath(cwd, candidates.at(-1) ?? '') !== undefined;
  const missing = findMain(dir, lastPath) ?? (lastPath === '.' ? 'index.js' : lastPath);
  return isKnown ? [...needs, { type: 'missing', name: missing }] : needs;
}

function readPreloadNeeds(dir: string, cwd: string, request: string, compiles: boolean): Need[] {
  const path = toProjectPath(cwd, request);
  if (path === undefined) return [];
  const packageName = IN_PACKAGE.exec(path)?.[1] ?? packageNameOf(request);
  if (packageName !== undefined) return [{ type: 'package', name: packageName }];
  if (!request.startsWith('.')) return [];
  const script = findScript(dir, path, compiles);
  return [
    script === undefined ? { type: 'missing', name: path } : { type: 'preload', name: script },
  ];
}

/** A path into node_modules, as in `node node_modules/next/dist/bin/next start`, is a launcher. */
function readPackageProgramNeeds(dir: string, path: string, step: Step): Need[] {
  const [, folder = ''] = IN_PACKAGE.exec(path) ?? [];
  const program = posix.basename(folder);
  const needs = readNeeds(dir, { ...step, program }, step.args[0] === 'build');
  return folder.startsWith('.bin/') ? needs : [{ type: 'package', name: folder }, ...needs];
}

function readLauncherNeeds(dir: string, step: Step): Need[] {
  const { program, args, cwd } = step;
  const paths = parseLauncherArguments(args).flatMap((word) => toProjectPath(cwd, word) ?? []);
  const needs = paths
    .filter((path) => path !== '.' && !IN_PACKAGE.test(path))
    .flatMap((path) => readArgumentNeeds(dir, path));
  const managedNeeds = program.startsWith('pm2') ? readPm2Needs(dir, cwd, needs) : [];
  return [...managedNeeds, ...needs, ...readConventionNeeds(dir, step)];
}

function readArgumentNeeds(dir: string, path: string): Need[] {
  const kind = kindAt(dir, path);
  if (kind === 'folder') return [{ type: 'asset', name: path }];
  if (kind === 'file') return [{ type: isNodeProgram(dir, path) ? 'script' : 'asset', name: path }];
  // A bare word such as `start` is a subcommand, even if a start.js lies there.
  const script = path.includes('/') ? findScript(dir, path, false) : undefined;
  return script === undefined ? findIfUnbuilt(path) : [{ type: 'script', name: script }];
}

/** Any other argument that names nothing may be anything, such as a subcommand. */
function findIfUnbuilt(path: string): Need[] {
  return isScript(path) || isInUsualBuild(path) ? [{ type: 'missing', name: path }] : [];
}

/** An ecosystem file names the script of each process. */
function readPm2Needs(dir: string, cwd: string, needs: Need[]): Need[] {
  return needs
    .filter(({ name }) => /\.(?:config\.[cm]?js|json|ya?ml)$/.test(name))
    .flatMap(({ name }) => {
      const text = (readSmallText(dir, name) ?? '').replace(/^\s*(?:\/\/|#).*$/gm, '');
      const paths = [...text.matchAll(PM2_SCRIPT)].map(([, word = '']) => toProjectPath(cwd, word));
      // A process with a folder of its own may well find a script that is not found here.
      const mayMove = /\bcwd\b/.test(text);
      return paths
        .flatMap((path) => (path && !IN_PACKAGE.test(path) ? readArgumentNeeds(dir, path) : []))
        .filter(({ type }) => type !== 'missing' || !mayMove);
    });
}

function readConventionNeeds(dir: string, { program, args, cwd }: Step): Need[] {
  const [subcommand, operand = '.'] = args;
  const convention = CONVENTIONS.get(`${program} ${subcommand}`) ?? CONVENTIONS.get(program);
  if (!convention) return [];
  // `next start site` starts the app in that folder.
  const operandPath = CONVENTIONS.has(program) ? undefined : toProjectPath(cwd, operand);
  const appFolder = operandPath && kindAt(dir, operandPath) === 'folder' ? operandPath : cwd;
  const inApp = (path: string): string => posix.join(appFolder, path);
  const exists = (path: string): boolean => kindAt(dir, path) !== undefined;

  const configured = readNextBuildFolders(dir, NEXT_CONFIGS.map(inApp));
  const builds = [...(configured ?? []), ...convention.builds].map(inApp);
  const build = builds.find(exists);
  const assets = [
    ...(build ? [build] : []),
    ...(convention.extras ?? []).map(inApp).filter(exists),
  ];
  const needs = assets.map((name): Need => ({ type: 'asset', name }));
  const [expected] = builds;
  const isUnbuilt = build === undefined && configured?.length !== 0;
  return isUnbuilt && expected ? [{ type: 'missing', name: expected }, ...needs] : needs;
}

/** The texts that Next's config gives as `distDir`, or `undefined` if it does not set that. */
function readNextBuildFolders(dir: string, configs: string[]): string[] | undefined {
  const text = configs.map((path) => readSmallText(dir, path) ?? '').join('\n');
  const [setting] = /\bdistDir\b[^,\n]*/.exec(text) ?? [];
  if (setting === undefined) return undefined;
  return [...setting.matchAll(/["'`]([\w./-]+)["'`]/g)].map(([, folder = '']) => folder);
}
