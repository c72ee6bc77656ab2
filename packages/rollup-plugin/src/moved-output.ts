import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PACK_AFTERWARDS, PackageSplitterError, type Bundle } from '@package-splitter/core';

/**
 * Refuses an output that was packed in place, if another plugin has since taken its entries away
 * and left their packages behind. A folder that was moved or deleted as a whole has lost nothing.
 */
export function checkNotMoved(bundle: Bundle): void {
  const { dir } = bundle;
  if (hasEntryOnDisk(bundle) || !existsSync(join(dir, 'node_modules'))) return;
  throw new PackageSplitterError(
    'BUNDLER_UNSUPPORTED',
    'An adapter or another plugin has moved the bundle out of this folder, without its packages.',
    { file: dir, hint: PACK_AFTERWARDS },
  );
}

export function hasEntryOnDisk({ dir, entries }: Bundle): boolean {
  return entries.some(({ file }) => file !== undefined && existsSync(join(dir, file)));
}
