import { posix } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import type { InstallFiles, Repository } from './lockfile.ts';

/**
 * Adds one of the repository's patches to an artifact's `files`, and returns its path there. If a
 * different patch already has the file name, this one gets a hash in front of it.
 */
export function shipPatch(
  files: InstallFiles['files'],
  repository: Repository,
  sourcePath: string,
): string {
  const text = repository.text(sourcePath);
  const fileName = posix.basename(sourcePath);
  const existingText = files.get(`patches/${fileName}`);
  const isNameTaken = existingText !== undefined && existingText !== text;
  const prefix = isNameTaken ? `${fingerprint([text]).slice(0, 8)}-` : '';
  const path = `patches/${prefix}${fileName}`;
  files.set(path, text);
  return path;
}
