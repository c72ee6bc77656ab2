import { hexDigest } from '../../encoding/digest.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import type { Embedded } from '../lockfile.ts';
import type { Block } from './syntax.ts';

/** The block of an embedded package, before it has any patterns or dependencies. */
export function buildTarballEntry({ version }: PlannedPackage, { path, data }: Embedded): Block {
  const resolved = `file:${path}#${hexDigest('sha1', data)}`;
  return { patterns: [], fields: { version, resolved }, sections: {} };
}
