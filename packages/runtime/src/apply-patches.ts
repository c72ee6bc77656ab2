// Ships in an artifact as patches/apply.cjs, which the artifact's `postinstall` script runs.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { applyPatches, PatchError, type PackageFile } from './patch/apply-patch.ts';

/** The patch files of each `name@version`. The core declares this ahead of the script. */
declare const PATCHES: Record<string, string[]>;
/** Whether Yarn 2 or later locked the project. The core declares this too. */
declare const IS_LOCKED_BY_YARN: boolean;

interface Manifest {
  name?: string;
  version?: string;
  bin?: string | Record<string, string>;
}

/** Matches a path that ends in `node_modules/name` or `node_modules/@scope/name`. */
const PACKAGE_FOLDER = /node_modules.(?:@[^\\/]+.)?[^\\/]+$/;

patchInstalledPackages(join(__dirname, '..'));

function patchInstalledPackages(artifactDir: string): void {
  const folders = [join(artifactDir, 'node_modules')];
  // The loop also visits the folders that it adds to the list.
  for (const dir of folders) {
    if (!existsSync(dir)) continue;
    for (const entry of readdirSync(dir, { withFileTypes: true })) {
      if (entry.isDirectory()) folders.push(join(dir, entry.name));
    }
    if (PACKAGE_FOLDER.test(dir)) patchPackage(artifactDir, dir);
  }
}

function patchPackage(artifactDir: string, packageDir: string): void {
  const readFile = (path: string) => readIfPresent(join(packageDir, path));
  // Trimming removes a byte order mark, which JSON.parse refuses.
  const manifestText = readFile('package.json')?.content.toString().trim() ?? '{}';
  const { name = '', version, bin }: Manifest = JSON.parse(manifestText);
  const patchPaths = PATCHES[`${name}@${version}`];
  if (!patchPaths) return;
  const patches = new Map(
    patchPaths.map((path) => [path, readFileSync(join(artifactDir, path), 'utf8')]),
  );
  const programs = (typeof bin === 'string' ? [bin] : Object.values(bin ?? {})).map(
    posix.normalize,
  );
  const target = { name, programs, readFile, isLockedByYarn: IS_LOCKED_BY_YARN };
  try {
    for (const [path, file] of applyPatches(patches, target)) {
      replaceFile(join(packageDir, path), file);
    }
  } catch (error) {
    if (!(error instanceof PatchError)) throw error;
    console.error(`${error.patchPath} does not apply to ${packageDir}: ${error.message}.`);
    process.exitCode = 1;
  }
}

/** Deletes the file at `path`, and writes `file` in its place if there is one. */
function replaceFile(path: string, file: PackageFile | undefined): void {
  // The file may be a hard link into the package manager's store, which must not change.
  rmSync(path, { force: true });
  if (!file) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, file.content, { mode: file.executable ? 0o755 : 0o644 });
}

function readIfPresent(path: string): PackageFile | undefined {
  if (!existsSync(path) || statSync(path).isDirectory()) return undefined;
  return { content: readFileSync(path), executable: (statSync(path).mode & 0o111) !== 0 };
}
