// Our resolution works on paths with `/`, and the disk has those of its system.
import { resolve, sep } from 'node:path';
import type { NodeResolution } from '../../trace/resolve/node-resolution.ts';

/** Takes an absolute folder, and gives absolute paths. */
export type DiskResolver = NodeResolution['resolve'];

export function toDiskResolver(resolution: NodeResolution): DiskResolver {
  return (from, request, by) =>
    resolution.resolve(withSlashes(from), request, by).map((path) => resolve(path));
}

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}
