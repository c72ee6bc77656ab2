import { sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { recordIn } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { carryOverrides } from '../nested-overrides.ts';
import { planEmbeddedOverrides } from '../overrides.ts';
import { shipPatch } from '../patch-files.ts';
import { idOf, type BunDocument } from './document.ts';
import { withScriptApprovals } from './install-scripts.ts';
import { entryOf } from './pruned-entries.ts';

/** The manifest and patch files that the graph needs, and the settings that bun.lock repeats. */
export function carrySettings(
  graph: PrunedGraph,
  document: BunDocument,
  repository: Repository,
  trustedNames: Set<string> | undefined,
): InstallFiles & { lockfileFields: Record<string, unknown> } {
  const files: InstallFiles['files'] = new Map();
  const patchedDependencies = shipPatches(graph, document, repository, files);

  // The lockfile's overrides are the manifest's `overrides` or `resolutions`, already resolved, so
  // they replace both fields.
  const { resolutions: _resolutions, overrides: _overrides, ...baseManifest } = graph.manifest;
  const manifestWithOverrides = carryOverrides(
    { ...graph, manifest: baseManifest },
    { overrides: document.fields.overrides },
  );
  const overrides = {
    ...recordIn(manifestWithOverrides.overrides),
    ...planEmbeddedOverrides(graph),
  };
  const settings = {
    ...unlessEmpty('patchedDependencies', patchedDependencies),
    ...unlessEmpty('overrides', sortedRecord(Object.entries(overrides))),
  };

  const manifest = withScriptApprovals(
    { ...manifestWithOverrides, ...settings },
    graph,
    trustedNames,
  );
  const { trustedDependencies } = manifest;
  return { manifest, files, lockfileFields: { trustedDependencies, ...settings } };
}

/** Adds the graph's patches to `files`, and returns their paths there by package id. */
function shipPatches(
  graph: PrunedGraph,
  document: BunDocument,
  repository: Repository,
  files: InstallFiles['files'],
): Record<string, string> {
  const patches: [string, string][] = [];
  for (const pkg of graph.packages.values()) {
    for (const path of pkg.patches ?? []) {
      patches.push([idOf(entryOf(graph, document, pkg)), shipPatch(files, repository, path)]);
    }
  }
  return sortedRecord(patches);
}
