import type { Action, RunEvent } from '@package-splitter/runtime/watch/events';
import { isWithin } from '../../../project/disk.ts';
import type { InstalledPackage } from './installed-packages.ts';
import type { ProjectMap } from './project-map.ts';

/** Something that a run looked for in vain and that the project has, or took from the project. */
export interface Finding {
  action: Action;
  /** What was asked for: a request, a program's name, or a path. */
  name: string;
  /** The path in the artifact that would have to exist. It starts with `..` if it lies outside. */
  path: string;
  /** The absolute path of what the project has. */
  target: string;
  /** The package that `target` belongs to, unless it is the app's. */
  owner: InstalledPackage | undefined;
  /** The artifact's file that asked, where that is known. */
  importer: string | undefined;
  line: number | undefined;
}

export function createFinding(
  map: ProjectMap,
  { action, from, line }: RunEvent,
  found: Pick<Finding, 'name' | 'path' | 'target'>,
): Finding {
  const isShipped =
    from !== undefined && [map.artifactDir, map.layerDir].some((dir) => isWithin(dir, from));
  const importer = isShipped ? map.toArtifactPath(from) : undefined;
  return { ...found, action, owner: map.findOwner(found.target), importer, line };
}

export function leavesArtifact(path: string): boolean {
  return path === '..' || path.startsWith('../');
}
