// The folder that a build writes to, such as `.webpack`. It may also hold the user's files.
import fs from 'node:fs';
import { basename, join } from 'node:path';
import {
  isArtifactPath,
  move,
  PackageSplitterError,
  remove,
  removeEmptyFolder,
  type Host,
} from '@package-splitter/core';

/** Lists what we wrote in the folder, one name to a line. Nothing else there is ever deleted. */
const RECORD_FILE = '.package-splitter-serverless';

/** The output for the functions that share the service's zip. */
export const SERVICE_FOLDER = 'service';
/**
 * The output of one compile for several groups. It lies as deep as a group's own folder, so that
 * relative paths in the output hold in both.
 */
export const SHARED_COMPILE_FOLDER = '.compiled';
/** Where artifacts are built as folders, before they are zipped. */
export const STAGING_FOLDER = '.staged';

/** Clears the last build's output from `dir`, and records that this build will write `names`. */
export function claimWorkFolder(dir: string, names: string[], host: Host): void {
  clearWorkFolder(dir);
  fs.mkdirSync(dir, { recursive: true });
  const takenNames = names.filter((name) =>
    fs.lstatSync(join(dir, name), { throwIfNoEntry: false }),
  );
  const [firstTakenName] = takenNames;
  if (firstTakenName !== undefined) {
    // serverless-webpack leaves its output in `.webpack`, which should not stop a service that has
    // switched to this plugin.
    if (basename(dir) === '.webpack') moveAside(dir, takenNames, host);
    else throw createOverwriteError(join(dir, firstTakenName));
  }
  fs.writeFileSync(join(dir, RECORD_FILE), `${names.join('\n')}\n`);
}

/** Removes what we recorded in `dir`, and then `dir` itself if that leaves it empty. */
export function clearWorkFolder(dir: string): void {
  const recordFile = join(dir, RECORD_FILE);
  if (!fs.existsSync(recordFile)) return;
  for (const name of fs.readFileSync(recordFile, 'utf8').split('\n')) {
    const isDirectChild = isArtifactPath(name) && !name.includes('/');
    if (isDirectChild) remove(join(dir, name));
  }
  remove(recordFile);
  if (fs.readdirSync(dir).length === 0 && !fs.lstatSync(dir).isSymbolicLink())
    removeEmptyFolder(dir);
}

function moveAside(dir: string, names: string[], host: Host): void {
  const asideDir = fs.mkdtempSync(join(dir, 'earlier-'));
  for (const name of names) move(join(dir, name), join(asideDir, name));
  host.warn({
    code: 'OUTPUT_MOVED',
    message: `Another tool's output was in the way, and is now in ${asideDir}. Delete it if nothing needs it.`,
  });
}

function createOverwriteError(file: string): PackageSplitterError {
  const problem = 'The output would replace something that Package Splitter did not write.';
  return new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file,
    hint: 'Delete it if nothing needs it, or point output.path or --out at another folder.',
  });
}
