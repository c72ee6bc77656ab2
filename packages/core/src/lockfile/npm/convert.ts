import { groupBy, memoize } from '../../control/memoize.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import { reachedWithout, subgraph, type PlannedPackage } from '../../npm/graph.ts';
import { hasInstallScript } from '../../npm/manifest.ts';
import { platformInName } from '../../npm/platform.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import type { Entry } from './keys.ts';
import { writeNpmLockfile } from './write.ts';

/** Any lockfile, writing a package-lock.json with the same versions. */
export function writingNpm(lockfile: Lockfile, repository: Repository): Lockfile {
  function entryFor(key: string, optional: boolean, aliases: string[]): Entry {
    const { name, version, origin, integrity, bin, peersUnknown, ...pkg } = lockfile.get(key);
    // Yarn 1 records no platforms, and has not installed the packages for other ones.
    const platform = pkg.platform ?? (peersUnknown && optional ? platformInName(name) : undefined);
    const installed = [name, ...aliases]
      .map((one) => repository.installed(one, version))
      .find(Boolean)?.manifest;
    const programs = installed?.bin ?? bin;
    return {
      version,
      resolved: 'url' in origin ? origin.url : undefined,
      integrity,
      // npm runs no script that its lockfile does not announce, and passes over one announced in error.
      hasInstallScript: !installed || hasInstallScript(installed) || undefined,
      bin: typeof programs === 'string' ? { [name.replace(/^@.*\//, '')]: programs } : programs,
      ...unlessEmpty('cpu', platform?.cpu ?? []),
      ...unlessEmpty('libc', platform?.libc ?? []),
      ...unlessEmpty('os', platform?.os ?? []),
    };
  }

  return {
    ...lockfile,
    appliesPatches: false,
    write(selection) {
      const graph = subgraph(selection, ({ implied }) => !implied);
      const required = reachedWithout(graph, 'optional');
      const edges = [graph.roots, ...[...graph.packages.values()].map((pkg) => pkg.edges)].flat();
      const aliased = groupBy(
        edges.filter(({ name, target = '' }) => graph.packages.get(target)?.name !== name),
        ({ target }) => target,
      );
      const entryOf = memoize(({ key, source }: PlannedPackage) =>
        entryFor(
          source,
          !required.has(key),
          (aliased.get(key) ?? []).map(({ name }) => name),
        ),
      );
      const approvals = [...graph.packages.values()].flatMap((pkg) => {
        const builds =
          selection.embedded.has(pkg.key) || !entryOf(pkg).hasInstallScript
            ? undefined
            : lockfile.mayBuild(pkg.name);
        // npm runs what is not listed.
        return builds === false ? [[pkg.name, builds] as const] : [];
      });
      const roots = selection.roots
        .filter(({ target }) => target === undefined)
        .concat(graph.roots);
      return writeNpmLockfile(
        { ...selection, packages: graph.packages, roots },
        {
          fileName: 'package-lock.json',
          version: 3,
          // Overrides are not translated: each entry declares the version that it has.
          rootManifest: { allowScripts: Object.fromEntries(approvals) },
          entryOf,
          bundledIn: () => [],
        },
      );
    },
  };
}
