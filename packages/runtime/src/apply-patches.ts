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
import { dirname, join } from 'node:path';
import { applyPatch } from './patch/apply-patch.ts';

/** The patch files of each `name@version`. The core declares this ahead of the script. */
declare const PATCHES: Record<string, string[]>;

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
  const readPackageFile = (path: string) => readIfPresent(join(packageDir, path));
  // Trimming removes a byte order mark, which JSON.parse refuses.
  const manifestText = readPackageFile('package.json')?.trim() ?? '{}';
  const { name, version }: { name: string; version: string } = JSON.parse(manifestText);
  for (const patchPath of PATCHES[`${name}@${version}`] ?? []) {
    const patch = readFileSync(join(artifactDir, patchPath), 'utf8');
    for (const [path, text] of applyPatch(patch, name, readPackageFile)) {
      replaceFile(join(packageDir, path), text);
    }
  }
}

/** Gives a file new text and keeps its mode, or deletes the file if `text` is `null`. */
function replaceFile(file: string, text: string | null): void {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode;
  // The file may be a hard link into the package manager's store, which must not change.
  rmSync(file, { force: true });
  if (text === null) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

function readIfPresent(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
