import { unlessEmpty } from '../../encoding/json.ts';
import { recordIn, type Manifest } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph } from '../lockfile.ts';
import { carryScriptApprovals } from '../script-approvals.ts';
import { buildPrunedEntries, type OriginalEntries } from './pruned-entries.ts';
import { formatBlocks } from './syntax.ts';

export function renderClassicInstallFiles(
  graph: PrunedGraph,
  rootManifest: Manifest,
  original: OriginalEntries,
): InstallFiles {
  const { blocks, resolutions } = buildPrunedEntries(graph, original);
  const manifest = {
    ...graph.manifest,
    ...unlessEmpty('resolutions', { ...recordIn(graph.manifest.resolutions), ...resolutions }),
    ...carryScriptApprovals(graph, rootManifest),
  };
  return { manifest, files: new Map([['yarn.lock', formatBlocks(blocks)]]) };
}
