import { listPackagesInTree } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { platformLimits, runsOn } from '../../../npm/platform.ts';
import type { Settings } from '../../../options/settings.ts';
import { isThisPlatform, targetPlatformOf, thisPlatform } from '../../../project/this-platform.ts';
import { findNativeCodeFaults } from '../checks/native-code.ts';
import { findPlatformPackageFaults } from '../checks/platform-packages.ts';

/** An artifact for another platform runs here too, unless it needs native code for that one. */
export function runsHere(tree: FileTree, settings: Settings): boolean {
  if (isThisPlatform(targetPlatformOf(settings))) return true;
  const packages = listPackagesInTree(tree);
  return (
    [...packages.values()].every((fields) => runsOn(platformLimits(fields), thisPlatform())) &&
    findPlatformPackageFaults(tree, packages, settings, thisPlatform()).length === 0 &&
    findNativeCodeFaults(tree, packages, thisPlatform()).length === 0
  );
}
