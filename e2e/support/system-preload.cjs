// Preloaded into a build, to make it meet the disk of another system. SYSTEM is JSON:
//   platform  "darwin" or "win32", which only the code in `code` is told. Libraries go on as they
//             must here. On win32 no file has an execute bit, and only junctions can be made.
//   code      the folder of the built package
//   root      below this folder the disk ignores case and Unicode forms, and keeps each spelling
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { basename, dirname, join, resolve } = require('node:path');
const { fileURLToPath } = require('node:url');

const { platform, code, root } = JSON.parse(process.env.SYSTEM);
const { lstatSync, readdirSync } = fs;
const fold = (name) => name.normalize().toLowerCase();

function attempt(call) {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The path under which the real disk has `path`. */
function locate(path) {
  if (!path.startsWith(`${root}/`) || attempt(() => lstatSync(path, { throwIfNoEntry: false })))
    return path;
  const [dir, name] = [locate(dirname(path)), basename(path)];
  const names = attempt(() => readdirSync(dir)) ?? [];
  return join(dir, names.find((other) => fold(other) === fold(name)) ?? name);
}

function translate(path) {
  if (path instanceof URL) return locate(fileURLToPath(path));
  if (typeof path !== 'string' || !resolve(path).startsWith(`${root}/`)) return path;
  return locate(resolve(path));
}

/** Each function, with the positions of its paths. */
const PATHS = { copyFile: [0, 1], link: [0, 1], symlink: [1] };
const WITH_ONE_PATH = `access appendFile chmod exists lstat mkdir open opendir readdir readFile
  readlink rm rmdir stat unlink utimes writeFile`;
for (const name of WITH_ONE_PATH.split(/\s+/)) PATHS[name] = [0];

function wrap(owner, name, change) {
  const real = owner[name];
  if (real) owner[name] = Object.assign((...args) => change(real, args), real);
}

for (const [name, positions] of Object.entries(PATHS)) {
  const change = (real, args) =>
    real(...args.map((arg, index) => (positions.includes(index) ? translate(arg) : arg)));
  wrap(fs, name, change);
  wrap(fs, `${name}Sync`, change);
  wrap(fs.promises, name, change);
}

// Node's own realpath follows links, and leaves every other name as it was given.
wrap(fs, 'realpathSync', (real, [path, ...rest]) => {
  const realPath = real(translate(path), ...rest);
  return typeof path === 'string' && fold(realPath) === fold(resolve(path))
    ? resolve(path)
    : realPath;
});

// A rename gives the new spelling, also where it replaces a file.
wrap(fs, 'renameSync', (real, [from, to]) => {
  const replaced = translate(to);
  real(translate(from), replaced);
  if (basename(replaced) !== basename(to)) real(replaced, join(dirname(replaced), basename(to)));
});

if (platform === 'win32') {
  for (const name of ['statSync', 'lstatSync', 'fstatSync']) {
    wrap(fs, name, (real, args) => {
      const stats = real(...args);
      if (stats?.isFile() && typeof stats.mode === 'number') stats.mode &= ~0o111;
      return stats;
    });
  }
  wrap(fs, 'symlinkSync', (real, [target, path, type]) => {
    if (type === 'junction') return real(resolve(dirname(path), target), path);
    const error = new Error(`EPERM: operation not permitted, symlink '${target}' -> '${path}'`);
    throw Object.assign(error, { code: 'EPERM', syscall: 'symlink', path });
  });
}

const realPlatform = process.platform;
Object.defineProperty(process, 'platform', {
  get: () => (new Error().stack?.split('\n')[2]?.includes(code) ? platform : realPlatform),
});
syncBuiltinESMExports();
