import { join, posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { MODULES } from '../../../model/file-tree.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { recordIn } from '../../../npm/manifest.ts';
import { splitDescriptor } from '../../../npm/specifier.ts';
import type { Context } from '../../../project/context.ts';
import { ancestors, readPackage } from '../../../project/disk.ts';
import type { Need } from './read-step.ts';

/**
 * Gives a function that names the devDependency that a need is met by, if that will not ship. A
 * package in `forceExclude` is one that the user supplies in another way.
 */
export function createDevToolFinder({
  project: { dir, manifest },
  settings,
}: Pick<Context, 'project' | 'settings'>): (need: Need) => string | undefined {
  const shippedNames = [
    ...declaredEdges(manifest).map(({ name }) => name),
    ...settings.forceInclude.map((descriptor) => splitDescriptor(descriptor).name),
  ];
  const shipsAll = settings.packagerOptions.production === false;
  const absentNames = Object.keys(shipsAll ? {} : (manifest.devDependencies ?? {})).filter(
    (name) => !shippedNames.includes(name) && !settings.isExcluded(name),
  );
  const programsOf = memoize((name: string) => readPrograms(dir, name));

  return ({ type, name }) => {
    if (type === 'package') return absentNames.includes(name) ? name : undefined;
    if (type !== 'program' || name === 'node') return undefined;
    const hasProgram = (packageName: string): boolean => programsOf(packageName).includes(name);
    const owner = absentNames.find(hasProgram);
    return owner === undefined || shippedNames.some(hasProgram) ? undefined : owner;
  };
}

/** A package that is not installed is taken to have one program, of its own name. */
function readPrograms(projectDir: string, name: string): string[] {
  for (const dir of ancestors(projectDir)) {
    const manifest = readPackage(join(dir, MODULES, name));
    if (!manifest) continue;
    const { bin } = manifest;
    return typeof bin === 'string' ? [posix.basename(name)] : Object.keys(recordIn(bin));
  }
  return [name];
}
