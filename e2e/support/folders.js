import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with no node_modules above it, removed when the test ends. */
export function tempDir(cleanUp = onTestFinished) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'splitter-')));
  cleanUp(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));
  return dir;
}

/** Writes files by path. Anything but text and bytes is written as JSON. */
export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    fs.writeFileSync(join(dir, path), raw ? content : JSON.stringify(content, undefined, 2));
  }
  return dir;
}

export const readText = (...path) => fs.readFileSync(join(...path), 'utf8');
export const readJson = (...path) => JSON.parse(readText(...path));
export const exists = (...path) => fs.existsSync(join(...path));

/** Every file and link below `dir`, sorted, with `/`. */
export function listFiles(dir, prefix = '') {
  return fs
    .readdirSync(join(dir, prefix), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(dir, `${prefix}${entry.name}/`) : prefix + entry.name,
    )
    .sort();
}

/** The files below `dir` that contain `text`. */
export function filesWith(dir, text) {
  return listFiles(dir).filter(
    (path) =>
      fs.lstatSync(join(dir, path)).isFile() && fs.readFileSync(join(dir, path)).includes(text),
  );
}

/** A copy of an artifact, away from its repository. */
export function moveAway(dir, { modules = true } = {}) {
  const away = join(tempDir(), 'artifact');
  const filter = (path) => modules || path !== join(dir, 'node_modules');
  fs.cpSync(dir, away, { recursive: true, verbatimSymlinks: true, filter });
  return away;
}

/** `name@version` of every package in an artifact's node_modules, at every depth. */
export function packagesIn(dir) {
  return listFiles(dir)
    .filter((path) => /(?:^|\/)node_modules\/(?:@[^/]+\/)?[^./][^/]*\/package\.json$/.test(path))
    .map((path) => readJson(dir, path))
    .map(({ name, version }) => `${name}@${version}`)
    .sort();
}
