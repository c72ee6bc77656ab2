import { hexDigest } from '../../encoding/digest.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import type { Block } from './syntax.ts';

/** The block of an embedded package, before it has any patterns or dependencies. */
export function buildTarballEntry(
  { version }: PlannedPackage,
  { path, data }: EmbeddedTarball,
): Block {
  const resolved = `file:${path}#${hexDigest('sha1', data)}`;
  return { patterns: [], fields: { version, resolved }, sections: {} };
}
