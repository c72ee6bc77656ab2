import { groupBy } from '../../control/memoize.ts';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import type { Dependency } from '../../model/plan.ts';
import { inRange, type LockedPackage } from '../../npm/graph.ts';
import { byVersionDescending } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import type { Demand } from './demands.ts';

/** Bundled code all looks in one node_modules, so each name gets one version. */
export function planRoots(
  project: Project,
  demands: Demand[],
  settings: Settings,
  warnings: Warning[],
): Dependency[] {
  const groups = [...groupBy(demands, ({ name }) => name)].toSorted(([a], [b]) =>
    compareText(a, b),
  );
  return groups.flatMap(([name, group]) => {
    const chosen = choose(project, group, settings, warnings);
    if (!chosen) return [];
    const reasons = new Map(group.map(({ reason }) => [JSON.stringify(reason), reason]));
    return {
      name,
      spec: chosen.spec,
      kind: group.every(({ kind }) => kind === chosen.kind) ? chosen.kind : 'prod',
      target: chosen.target,
      reasons: [...reasons].toSorted(([a], [b]) => compareText(a, b)).map(([, reason]) => reason),
    };
  });
}

function choose(
  { lockfile, manifestFile }: Project,
  group: Demand[],
  { versionConflicts }: Settings,
  warnings: Warning[],
): Demand | undefined {
  const highestFirst = group
    .flatMap((demand) =>
      demand.target === undefined ? [] : { demand, pkg: lockfile.get(demand.target) },
    )
    .toSorted(
      (a, b) => byVersionDescending(a.pkg, b.pkg) || compareText(a.demand.spec, b.demand.spec),
    );
  const preferred = highestFirst.toSorted((a, b) => Number(b.demand.main) - Number(a.demand.main));
  const agreed = preferred.find(({ pkg }) =>
    preferred.every((other) => serves(pkg, other.demand, other.pkg)),
  );
  if (agreed || preferred.length === 0) return agreed?.demand ?? group[0];

  const name = group[0]?.name;
  const needs = preferred.map(({ demand: { reason, spec }, pkg }) => {
    const who = reason.type === 'import' ? (reason.importer ?? 'the bundle') : reason.type;
    return `  ${who} needs ${spec || pkg.version}, and has ${pkg.version} in the project`;
  });
  const problem = [
    `No one version of "${name}" serves all the bundled code:`,
    ...new Set(needs),
  ].join('\n');
  if (versionConflicts === 'error') {
    throw new PackageSplitterError('VERSION_CONFLICT', problem, {
      file: manifestFile,
      hint: `Align the ranges, bundle "${name}", or make its importer external too. To ship one version anyway, set versionConflicts.`,
    });
  }
  if (versionConflicts === 'highest') return highestFirst[0]?.demand;
  warnings.push({
    code: 'VERSION_CONFLICT',
    message: `${problem}\nShipping ${preferred[0]?.pkg.version}.`,
  });
  return preferred[0]?.demand;
}

function serves(candidate: LockedPackage, demand: Demand, own: LockedPackage): boolean {
  if (candidate.key === own.key) return true;
  // A fork or a workspace is other code than the registry's, whatever its version says.
  if (candidate.origin.type !== 'registry' || own.origin.type !== 'registry') {
    return JSON.stringify(candidate.origin) === JSON.stringify(own.origin);
  }
  if (candidate.name === own.name && candidate.version === own.version) return true;
  // Where an override moved it out of its range, only the forced version will do.
  return inRange(own, demand.name, demand.spec) && inRange(candidate, demand.name, demand.spec);
}
