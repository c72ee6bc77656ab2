import fs from 'node:fs';
import { basename, join } from 'node:path';
import { isArtifactPath, PackageSplitterError, type Host } from '@package-splitter/core';

/** What we wrote in the folder, one name to a line. Nothing else there is ever deleted. */
const RECORD = '.package-splitter-serverless';

/** Where one compile for all functions goes. It is as deep as theirs, so relative paths hold. */
export const COMPILED = '.compiled';
/** Where artifacts are built as folders, before they are zipped. */
export const STAGED = '.staged';

/** Clears the last build's output from `dir`, and takes `names` in it for this one. */
export function claimWorkFolder(dir: string, names: string[], host: Host): void {
  clearWorkFolder(dir);
  fs.mkdirSync(dir, { recursive: true });
  const taken = names.filter((name) => fs.lstatSync(join(dir, name), { throwIfNoEntry: false }));
  if (taken[0] !== undefined) {
    if (basename(dir) !== '.webpack') {
      const problem = 'The output would replace something that Package Splitter did not write.';
      throw new PackageSplitterError('UNSAFE_OUTPUT', problem, {
        file: join(dir, taken[0]),
        hint: 'Delete it if nothing needs it, or point output.path or --out at another folder.',
      });
    }
    // serverless-webpack leaves these behind, and they should not stop a service that has switched.
    const aside = fs.mkdtempSync(join(dir, 'earlier-'));
    for (const name of taken) fs.renameSync(join(dir, name), join(aside, name));
    host.warn({
      code: 'OUTPUT_MOVED',
      message: `Another tool's output was in the way, and is now in ${aside}. Delete it if nothing needs it.`,
    });
  }
  fs.writeFileSync(join(dir, RECORD), `${names.join('\n')}\n`);
}

export function clearWorkFolder(dir: string): void {
  const record = join(dir, RECORD);
  if (!fs.existsSync(record)) return;
  const names = fs.readFileSync(record, 'utf8').split('\n');
  for (const name of names.filter((one) => isArtifactPath(one) && !one.includes('/')))
    remove(join(dir, name));
  remove(record);
  if (fs.readdirSync(dir).length === 0 && !fs.lstatSync(dir).isSymbolicLink()) fs.rmdirSync(dir);
}

export function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}
