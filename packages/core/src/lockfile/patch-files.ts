import { posix } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import type { Repository } from './lockfile.ts';

/** Adds one of the repository's patches to an artifact's files, and gives its path there. */
export function shipPatch(
  files: Map<string, string | Uint8Array>,
  repository: Repository,
  source: string,
): string {
  const text = repository.text(source);
  const name = posix.basename(source);
  const free = (files.get(`patches/${name}`) ?? text) === text;
  const path = free ? `patches/${name}` : `patches/${fingerprint([text]).slice(0, 8)}-${name}`;
  files.set(path, text);
  return path;
}
