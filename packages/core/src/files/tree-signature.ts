import { setTimeout } from 'node:timers/promises';
import { fingerprint } from '../encoding/digest.ts';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import { modeSignatureOf, signatureOf } from './file-content.ts';
import { ensureSnapshot } from './source-snapshot.ts';

const LONGEST_WAIT_MS = 2000;

/**
 * Returns a signature that changes whenever the tree would be written differently. The files of
 * installed packages are identified by their stats, and are not read.
 */
export async function readTreeSignature(tree: FileTree): Promise<string> {
  // File times are coarse, so a file that was just written could change again and keep its stats.
  // After this wait, an earlier write is in the content that gets packed, and a later write changes
  // the file's times.
  const waitMs = findWhenModulesSettle(tree) - Date.now();
  if (waitMs > 0) await setTimeout(Math.min(LONGEST_WAIT_MS, waitMs) + 1);

  const lines = [...tree].map(([path, file]) =>
    'link' in file
      ? `${path} -> ${file.link}`
      : `${path} ${modeSignatureOf(file)} ${signatureOf(path, file)}`,
  );
  return fingerprint([lines.join('\n')]);
}

/** The time from which the stats of every file in the tree's node_modules can be trusted. */
function findWhenModulesSettle(tree: FileTree): number {
  let settlesAt = 0;
  for (const [path, file] of tree) {
    if ('source' in file && path.includes(MODULES)) {
      settlesAt = Math.max(settlesAt, ensureSnapshot(file).settlesAt);
    }
  }
  return settlesAt;
}
