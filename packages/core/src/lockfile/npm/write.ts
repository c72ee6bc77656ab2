import { formatJson, sortedRecord } from '../../encoding/json.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph } from '../lockfile.ts';
import { carryScriptApprovals } from '../script-approvals.ts';
import type { Entries, Entry, NpmDocument } from './document.ts';
import { buildLegacyTree } from './legacy.ts';
import { carrySoundOverrides } from './overrides.ts';
import { buildPrunedEntries, type OriginalEntries } from './pruned-entries.ts';

/** What a pruned lockfile takes from the project's. */
export interface OriginalLockfile extends OriginalEntries {
  fileName: string;
  version: NpmDocument['version'];
  rootManifest: Manifest;
}

export function renderNpmInstallFiles(
  graph: PrunedGraph,
  original: OriginalLockfile,
): InstallFiles {
  const entries = buildPrunedEntries(graph, original);
  const manifest = {
    ...carrySoundOverrides(graph, original.rootManifest, Object.fromEntries(entries)),
    ...carryScriptApprovals(graph, original.rootManifest),
  };
  const packages: Entries = sortedRecord([['', buildRootEntry(manifest)], ...entries]);
  // Version 2 has both the flat entries of version 3 and the nested tree of version 1.
  const text = formatJson({
    name: manifest.name,
    version: manifest.version,
    lockfileVersion: original.version,
    requires: true,
    packages: original.version > 1 ? packages : undefined,
    dependencies: original.version < 3 ? buildLegacyTree(packages) : undefined,
  });
  return { manifest, files: new Map([[original.fileName, text]]) };
}

function buildRootEntry(manifest: Manifest): Entry {
  return {
    name: manifest.name,
    version: manifest.version,
    license: manifest.license,
    dependencies: manifest.dependencies,
    devDependencies: manifest.devDependencies,
    engines: manifest.engines,
    optionalDependencies: manifest.optionalDependencies,
  };
}
