import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { withScratch } from '../../../cache/scratch.ts';
import { messageOf } from '../../../errors/errors.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Options } from '../../../options/options.ts';
import { resolveSettings } from '../../../options/settings.ts';
import { readPackage } from '../../../project/disk.ts';
import { runCommands } from './run-commands.ts';

type Files = Record<string, string>;

export interface Scene {
  /** Files of the artifact that lie at the same place in the project or the bundler's folder. */
  shipped: Files;
  /** Files that only the project has. `$ROOT` in any file stands for the project's folder. */
  left?: Files;
  /** Files that lie elsewhere in the project, if at all. */
  artifactOnly?: Files;
  layer?: Files;
  links?: Files;
  bundleDir?: string;
  run?: string | string[];
  timeout?: number;
  options?: Options;
}

/** The files of a package that exports its name. */
export function pkg(dir: string, manifest: object = {}, code = ''): Files {
  const name = dir.split('/').at(-1);
  return {
    [`${dir}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...manifest }),
    [`${dir}/index.js`]: code,
  };
}

function temporaryFolder(): string {
  // Characters that a shell, a glob or `String.replace` would take for their own.
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'run [$&] ')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Runs a command in an artifact that is made by hand, and gives all that is reported. */
export async function runScene(scene: Scene) {
  const root = temporaryFolder();
  const dir = join(root, 'app');
  const fill = (text: string): string => text.replaceAll('$ROOT', () => dir);
  function write(base: string, files: Files = {}): FileTree {
    const tree: FileTree = new Map();
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(base, path)), { recursive: true });
      writeFileSync(join(base, path), fill(text));
      tree.set(path, { source: join(base, path) });
    }
    return tree;
  }
  write(dir, { 'package.json': '{}', ...scene.left });
  const codeDir = join(dir, scene.bundleDir ?? '.');
  const files = write(codeDir, scene.shipped);
  for (const [path, content] of Object.entries(scene.artifactOnly ?? {}))
    files.set(path, { content });
  const layer = write(dir, scene.layer);
  for (const [path, target] of Object.entries(scene.links ?? {})) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    symlinkSync(join(dir, target), join(dir, path), 'junction');
  }

  const report = { logs: '', warning: '', error: '' };
  const run = [scene.run ?? 'node index.js'].flat().map(fill);
  await withScratch((scratch) =>
    runCommands({
      scratch,
      settings: resolveSettings({ ...scene.options, verify: { run, timeout: scene.timeout } }),
      host: {
        log: (message) => void Object.assign(report, { logs: `${report.logs}${message}\n` }),
        warn: ({ message }) => void Object.assign(report, { warning: message }),
        progress: () => undefined,
      },
      name: 'app',
      errorFile: dir,
      files,
      layer,
      tree: new Map([...layer, ...files]),
      externals: [],
      origin: {
        dir,
        root,
        modulesDir: dir,
        manifest: readPackage(dir) ?? {},
        repository: { installed: () => undefined },
        codeDirs: [...new Set([dir, codeDir])],
      },
    }),
  ).catch((error: unknown) => Object.assign(report, { error: messageOf(error) }));
  const names = [...report.warning.matchAll(/^ {2}(.+?), /gm)].map(([, name = '']) => name);
  return { ...report, dir, names: names.toSorted() };
}
