import { compareText, sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { listIn, recordIn, type Manifest } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { carryOverrides } from '../nested-overrides.ts';
import { planEmbeddedOverrides } from '../overrides.ts';
import { shipPatch } from '../patch-files.ts';
import { needsScriptApproval } from '../script-approvals.ts';
import { idOf, type BunDocument } from './document.ts';

/** The manifest and patch files that the graph needs, and the settings that bun.lock repeats. */
export function carrySettings(
  graph: PrunedGraph,
  document: BunDocument,
  repository: Repository,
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

  const trustedDependencies = planTrustedDependencies(graph, repository.manifest('.'));
  const manifest: Manifest = { ...manifestWithOverrides, ...settings };
  if (trustedDependencies) manifest.trustedDependencies = trustedDependencies;
  return {
    manifest,
    files,
    lockfileFields: {
      ...unlessEmpty('trustedDependencies', trustedDependencies ?? []),
      ...settings,
    },
  };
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
      patches.push([idOf(document.entryAt(pkg.source)), shipPatch(files, repository, path)]);
    }
  }
  return sortedRecord(patches);
}

/**
 * A `trustedDependencies` list replaces Bun's built-in one. So the artifact has a list exactly when
 * the project has one, even if the artifact's is empty.
 */
function planTrustedDependencies(
  { packages, embedded }: PrunedGraph,
  rootManifest: Manifest,
): string[] | undefined {
  if (rootManifest.trustedDependencies === undefined) return undefined;
  const listedNames = listIn(rootManifest.trustedDependencies);
  const trustedNames = new Set<string>();
  for (const { key, name } of packages.values()) {
    if (listedNames.includes(name) || needsScriptApproval(embedded.get(key)))
      trustedNames.add(name);
  }
  return [...trustedNames].toSorted(compareText);
}
