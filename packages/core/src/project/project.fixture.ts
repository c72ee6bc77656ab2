import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Host } from '../model/host.ts';
import type { Options } from '../options/options.ts';
import { resolveSettings } from '../options/settings.ts';
import type { Project } from './project.ts';
import { readProject } from './read-project.ts';

/** File contents by path. Anything but text and bytes is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

/** A lockfile of each format, for a project with no dependencies. */
export const EMPTY_LOCKFILES = {
  npm: '{\n  "lockfileVersion": 3,\n  "packages": { "": {} }\n}\n',
  'yarn-classic': '# yarn lockfile v1\n\n\n',
  'yarn-berry': [
    '__metadata:',
    '  version: 8',
    '  cacheKey: 10c0',
    '',
    '"app@workspace:.":',
    '  version: 0.0.0-use.local',
    '  resolution: "app@workspace:."',
    '  languageName: unknown',
    '  linkType: soft',
    '',
  ].join('\n'),
  pnpm: "lockfileVersion: '9.0'\n\nimporters:\n\n  .: {}\n",
  bun: '{\n  "lockfileVersion": 1,\n  "workspaces": {\n    "": {},\n  },\n  "packages": {}\n}\n',
};

/** Writes the files into a new folder, which is removed when the test ends. */
export function createFolder(files: Files = {}): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'splitter-')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), isRaw ? content : JSON.stringify(content, undefined, 2));
  }
  return dir;
}

/** Makes `path` a link to `target`. Both are relative to `dir`. */
export function writeLink(dir: string, path: string, target: string): void {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  symlinkSync(join(dir, target), join(dir, path));
}

/** Reads the project around `start`. The files that it watches are added to `watchedFiles`. */
export function readTestProject(
  start: string,
  options: Options = {},
  watchedFiles: string[] = [],
): Promise<Project> {
  const host: Host = {
    log() {},
    warn() {},
    progress() {},
    watch: (file) => watchedFiles.push(file),
  };
  return readProject(start, resolveSettings(options), host);
}

/** Writes the files into a new folder, and reads the project at its top. */
export function createProject(files: Files, options: Options = {}): Promise<Project> {
  return readTestProject(createFolder({ 'package.json': { name: 'app' }, ...files }), options);
}

/** Ways in which an editor may save a text file. */
export const ENCODINGS = {
  'a byte-order mark and CRLF': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

/** Puts merge-conflict markers around the second line. */
export function addConflict(text: string): string {
  return text.replace(/\n.*\n/, (line) => `\n<<<<<<< HEAD${line}=======${line}>>>>>>> theirs\n`);
}
