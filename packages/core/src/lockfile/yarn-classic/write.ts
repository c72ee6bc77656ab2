import { hexDigest } from '../../encoding/digest.ts';
import { compareText, dictionary, unlessEmpty } from '../../encoding/json.ts';
import {
  exactSpec,
  inRange,
  isLocal,
  isPeer,
  packageAt,
  type Edge,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { recordIn, type Manifest } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph } from '../lockfile.ts';
import { scriptApprovals } from '../script-approvals.ts';
import type { Resolution } from './resolutions.ts';
import { formatBlocks, type Block } from './syntax.ts';

interface Original {
  rootManifest: Manifest;
  blockOf(pattern: string): Block | undefined;
  ruleFor(pkg: PlannedPackage, name: string): Resolution | undefined;
}

export function writeYarnClassicLockfile(selection: PrunedGraph, original: Original): InstallFiles {
  const blocks = new Map<string, Block>();
  const claimed = new Map<string, Block>();
  const resolutions: Record<string, string> = {};
  const forced: [string, string, PlannedPackage][] = [];

  // Yarn binds peers as it installs, so packages that differ only in those share a block.
  function blockFor(pkg: PlannedPackage): Block {
    let block = blocks.get(pkg.source);
    if (block) return block;
    const tarball = selection.embedded.get(pkg.key);
    const { fields = {}, sections = {} } = original.blockOf(pkg.source) ?? {};
    const resolved = tarball && `file:${tarball.path}#${hexDigest('sha1', tarball.data)}`;
    block = resolved
      ? { patterns: [], fields: { version: pkg.version, resolved }, sections: {} }
      : { patterns: [], fields, sections: { ...sections } };
    blocks.set(pkg.source, block);
    return block;
  }

  /** A pattern means one package throughout a lockfile. */
  function claim(name: string, spec: string, pkg: PlannedPackage): boolean {
    const pattern = `${name}@${spec}`;
    const block = blockFor(pkg);
    if (!claimed.has(pattern)) {
      claimed.set(pattern, block);
      block.patterns.push(pattern);
    }
    return claimed.get(pattern) === block;
  }

  function specFor(parent: PlannedPackage, { name, spec }: Edge, pkg: PlannedPackage): string {
    const rule = isLocal(pkg) || isLocal(parent) ? undefined : original.ruleFor(parent, name);
    if (rule && claim(name, rule.spec, pkg)) {
      // The parent need not be a direct dependency here, as a path with no `**` requires.
      resolutions[rule.above[0] === parent.name ? `**/${rule.key}` : rule.key] = rule.spec;
      forced.push([name, spec, pkg]);
      return spec;
    }
    // Yarn resolves anew, frozen or not, wherever a locked version is outside its pattern's range.
    const holds =
      inRange(pkg, name, spec) ||
      (!/^[\d^~<>=]/.test(spec) &&
        original.blockOf(`${name}@${spec}`) === original.blockOf(pkg.source));
    if (!isLocal(pkg) && holds && claim(name, spec, pkg)) return spec;
    const exact = exactSpec(pkg, name);
    if (claim(name, exact, pkg)) return exact;
    // A registry package of the same name and version has taken the plain spelling.
    const respelled = `=${exact}`;
    claim(name, respelled, pkg);
    return respelled;
  }

  for (const { name, spec, target } of selection.roots) {
    if (target !== undefined) claim(name, spec, packageAt(selection, target));
  }
  for (const pkg of selection.packages.values()) {
    const [dependencies, optional] = [dictionary<string>(), dictionary<string>()];
    for (const edge of pkg.edges.toSorted((a, b) => compareText(a.name, b.name))) {
      if (isPeer(edge) || edge.target === undefined) continue;
      const spec = specFor(pkg, edge, packageAt(selection, edge.target));
      (edge.kind === 'optional' ? optional : dependencies)[edge.name] = spec;
    }
    const { sections } = blockFor(pkg);
    sections.dependencies = dependencies;
    sections.optionalDependencies = optional;
  }
  // An overridden range is listed with the forced version, unless another dependent really uses it.
  for (const [name, spec, pkg] of forced) claim(name, spec, pkg);

  const { manifest } = selection;
  const used = [...blocks.values()].filter(({ patterns }) => patterns.length > 0);
  return {
    manifest: {
      ...manifest,
      ...unlessEmpty('resolutions', { ...recordIn(manifest.resolutions), ...resolutions }),
      ...scriptApprovals(selection, original.rootManifest),
    },
    files: new Map([['yarn.lock', formatBlocks(used)]]),
  };
}
