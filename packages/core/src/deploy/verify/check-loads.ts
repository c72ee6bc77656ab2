// The checks that follow the loads of the finished artifact. They run only where they can fail.
import type { Warning } from '../../errors/errors.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Settings } from '../../options/settings.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { findGeneratedCodeFaults } from './checks/generated-code.ts';
import { findNodeFaults } from './checks/node.ts';
import { judgeFaults } from './fault.ts';
import type { Launch } from './node/launches.ts';
import { isDescribed } from './node/runtime.ts';
import { walkLoads } from './walk-loads.ts';

export interface LoadedArtifact {
  name: string;
  /** The file that an error points to. */
  errorFile: string;
  tree: FileTree;
  launches: Launch[];
  /** Nothing says whether a bundler made the entries. */
  mayBeBundled: boolean;
}

/** Throws for what would surely fail, and gives warnings for what may. */
export async function checkLoads(
  { name, errorFile, tree, launches, mayBeBundled }: LoadedArtifact,
  settings: Settings,
  scanner: Scanner,
): Promise<Warning[]> {
  const generatedFaults = [];
  const nodeFaults = [];
  for (const { entries, runtime } of launches) {
    const knowsModuleSync = runtime.requireModule === 'on';
    const walk = await walkLoads(tree, entries, { scanner, knowsModuleSync, mayBeBundled });
    // Without node_modules, the generator runs where they are installed.
    if (settings.modules !== 'none')
      generatedFaults.push(...findGeneratedCodeFaults(walk, settings.trace));
    if (isDescribed(runtime))
      nodeFaults.push(...findNodeFaults(walk, runtime, targetPlatformOf(settings), settings.trace));
  }
  const report = { artifactName: name, file: errorFile };
  return [
    ...judgeFaults(generatedFaults, { ...report, code: 'NOT_GENERATED' }),
    ...judgeFaults(nodeFaults, { ...report, code: 'NODE_MISMATCH' }),
  ];
}
