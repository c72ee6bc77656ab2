import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import watcherScript from '@package-splitter/runtime/watch-run?script=cjs';
import {
  LOG_FILE,
  SETTINGS_FILE,
  type WatchSettings,
} from '@package-splitter/runtime/watch/events';
import { preloadFlagOf } from '@package-splitter/runtime/watch/node-options';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { MODULES, type FileTree } from '../../../model/file-tree.ts';
import { writeTree } from '../../../output/write-tree.ts';
import { createMarker } from '../../../package-manager/run-contained.ts';
import type { Scratch } from '../../../project/context.ts';
import { ancestors, isWithin, readRealFolder } from '../../../project/disk.ts';
import { createRunEnvironment } from './environment.ts';
import type { Origin } from './origin.ts';

/** The folders of a copy of an artifact. */
export interface CopyDirs {
  /** Holds the other two, and the folders that stand for those above the project. */
  copiesDir: string;
  artifactDir: string;
  layerDir: string;
}

/** A copy of an artifact that is ready for a watched command. */
export interface Sandbox extends CopyDirs {
  /** The temporary folder that holds it all. */
  dir: string;
  watcherDir: string;
  logFile: string;
  marker: string;
  env: NodeJS.ProcessEnv;
}

export function writeSandbox(
  scratch: Scratch,
  files: FileTree,
  layer: FileTree | undefined,
  origin: Origin | undefined,
  nodeFlags: string[],
): Sandbox {
  const projectDirs = listProjectDirs(origin);
  const dir = scratch.folder(chooseTemporaryDir(projectDirs));
  const copiesDir = join(dir, 'copy');
  // The copy lies as deep as the project, so each `..` that means something there stays in sight.
  const depth = Math.max(1, ...(origin?.codeDirs ?? []).map((path) => ancestors(path).length - 2));
  const artifactDir = join(copiesDir, ...Array.from({ length: depth }, () => '_'), 'task');
  // As on Lambda, the layer lies apart from the function, and is found through NODE_PATH.
  const layerDir = join(copiesDir, 'opt');
  const watcherDir = join(dir, 'watcher');
  for (const folder of [artifactDir, layerDir, watcherDir]) mkdirSync(folder, { recursive: true });
  writeTree(files, artifactDir);
  writeTree(layer ?? new Map(), layerDir);

  const marker = createMarker();
  const flag = writeWatcher(watcherDir, { sandbox: copiesDir, projectDirs, marker });
  const env = createRunEnvironment(process.env, {
    binDirs: [
      ...[artifactDir, layerDir].map((folder) => join(folder, MODULES, '.bin')),
      writeNodeCommand(join(dir, 'bin'), flag),
    ],
    projectDirs,
    variables: {
      NODE_OPTIONS: [flag, ...nodeFlags].join(' '),
      NODE_PATH: layer?.size ? join(layerDir, MODULES) : undefined,
      PWD: artifactDir,
    },
  });
  const logFile = join(watcherDir, LOG_FILE);
  return { dir, copiesDir, artifactDir, layerDir, watcherDir, logFile, marker, env };
}

/** A project at the top of a container's disk cannot be told from the system around it. */
function listProjectDirs(origin: Origin | undefined): string[] {
  if (!origin) return [];
  return [origin.root, origin.dir, ...origin.codeDirs].filter((dir) => dirname(dir) !== dir);
}

/** Node would find the packages of any node_modules above the copy. */
function chooseTemporaryDir(projectDirs: string[]): string {
  const candidates = process.platform === 'win32' ? [tmpdir()] : [tmpdir(), '/tmp', '/var/tmp'];
  const isApart = (dir: string): boolean =>
    !projectDirs.some((projectDir) => isWithin(projectDir, dir)) &&
    !ancestors(dir).some((folder) => existsSync(join(folder, MODULES)));
  const chosen = candidates.map(readRealFolder).filter(existsSync).find(isApart);
  if (chosen !== undefined) return chosen;
  const problem = 'The temporary folder lies in the project or below a node_modules folder.';
  throw new PackageSplitterError('VERIFY_FAILED', problem, {
    file: tmpdir(),
    hint: 'Set TMPDIR, or TEMP on Windows, to a folder in which the artifact can run on its own.',
  });
}

/** Gives the flag that loads the watcher. */
function writeWatcher(dir: string, settings: WatchSettings): string {
  const script = join(dir, 'watch-run.cjs');
  writeFileSync(script, watcherScript);
  writeFileSync(join(dir, SETTINGS_FILE), JSON.stringify(settings));
  writeFileSync(join(dir, LOG_FILE), '');
  return preloadFlagOf(script);
}

/**
 * Gives a folder whose `node` is the build's own, which may lie in the project and so be off the
 * PATH. It also keeps the watcher in a command such as `NODE_OPTIONS=--inspect node app.js`.
 */
function writeNodeCommand(dir: string, flag: string): string {
  if (process.platform === 'win32') return dirname(process.execPath);
  const script = [
    '#!/bin/sh',
    `flag=${quoteForShell(flag)}`,
    'case "$NODE_OPTIONS" in *"$flag"*) ;; *) export NODE_OPTIONS="$flag $NODE_OPTIONS" ;; esac',
    `exec ${quoteForShell(process.execPath)} "$@"`,
  ];
  mkdirSync(dir);
  writeFileSync(join(dir, 'node'), `${script.join('\n')}\n`, { mode: 0o755 });
  return dir;
}

function quoteForShell(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
