import { groupBy } from '../../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../../errors/errors.ts';
import type { Dependency } from '../../../model/plan.ts';
import type { Reason } from '../../../model/reasons.ts';
import type { EdgeKind } from '../../../npm/graph.ts';
import { splitDescriptor } from '../../../npm/specifier.ts';
import type { Assignment } from '../assign/assignment.ts';
import type { Codebase } from '../codebase/codebase.ts';
import {
  createDependencyLookup,
  type DeclaredDependency,
} from '../codebase/declared-dependencies.ts';
import type { Definition } from '../define/definition.ts';
import { judgeLoad, type LoadFault } from './judge-load.ts';
import { chooseRange } from './ranges.ts';

/** One reason for a package to have a dependency. */
interface DependencyUse extends DeclaredDependency {
  reason: Reason;
}

/** Where embedded packages alone declare a name, and with different kinds, the earliest wins. */
const KINDS_BY_PRIORITY: EdgeKind[] = ['prod', 'peer', 'optional', 'optional-peer'];

/**
 * Plans the third-party dependencies of a package from what its files import. All the imports that
 * would fail are reported in one error.
 */
export function planDependencies(codebase: Codebase, assignment: Assignment): Dependency[] {
  const { pkg } = assignment;
  const forcedUses = codebase.context.settings.forceInclude.map((descriptor) =>
    resolveForcedUse(codebase, pkg, descriptor),
  );
  const forcedNames = new Set(forcedUses.map(({ name }) => name));
  const { uses, faults } = collectImportedUses(codebase, assignment, forcedNames);
  warnOfComputedLoads(codebase, assignment);
  refuseFaults(codebase, pkg, faults);
  const usesByName = groupBy([...forcedUses, ...uses], ({ name }) => name);
  return [...usesByName].map(([name, usesOfName]) => mergeUses(codebase, pkg, name, usesOfName));
}

/** Resolves an entry of `forceInclude`, which is `name` or `name@range`. */
function resolveForcedUse(codebase: Codebase, pkg: Definition, descriptor: string): DependencyUse {
  const { name, spec } = splitDescriptor(descriptor);
  const dependency = createDependencyLookup(codebase)(pkg.lookupFolders, name);
  const range = spec ?? dependency?.range;
  if (range === undefined) {
    throw new PackageSplitterError(
      'UNDECLARED_DEPENDENCY',
      `forceInclude names ${name}, which no manifest declares.`,
      {
        file: codebase.context.project.manifestFile,
        hint: 'Declare it, or give its range as name@range.',
      },
    );
  }
  return {
    name,
    range,
    kind: dependency && dependency.kind !== 'dev' ? dependency.kind : 'prod',
    declaredIn: pkg.lookupFolders[0] ?? '.',
    folderToEmbed: undefined,
    reason: { type: 'forceInclude' },
  };
}

/** Judges every load of a package, and warns of the optional imports that it leaves out. */
function collectImportedUses(
  codebase: Codebase,
  { pkg, files }: Assignment,
  forcedNames: Set<string>,
): { uses: DependencyUse[]; faults: LoadFault[] } {
  const uses: DependencyUse[] = [];
  const faults: LoadFault[] = [];
  for (const [importer, { links }] of files) {
    for (const linkedLoad of links) {
      const verdict = judgeLoad(codebase, importer, linkedLoad, forcedNames);
      if (verdict.type === 'needs') {
        const request = linkedLoad.load.pattern;
        for (const dependency of verdict.dependencies)
          uses.push({ ...dependency, reason: { type: 'import', request, importer } });
      } else if (verdict.type === 'fault') {
        faults.push(verdict);
      } else if (verdict.type === 'optional-skipped') {
        const message = `${verdict.problem}, so ${pkg.name} does not list it.`;
        codebase.context.host.warn({ code: 'OPTIONAL_SKIPPED', message });
      }
    }
  }
  return { uses, faults };
}

/** Warns of computed loads, except in a script for which at least one file was located. */
function warnOfComputedLoads({ context }: Codebase, { pkg, files }: Assignment): void {
  const lines = [...files]
    .filter(([, { locatedFiles }]) => locatedFiles.length === 0)
    .flatMap(([importer, { links }]) =>
      links
        .filter(({ link }) => link.type === 'computed')
        .map(({ load }) => `${importer}:${load.line}  ${load.code}`),
    );
  if (lines.length === 0) return;
  context.host.warn({
    code: 'TRACE_DYNAMIC',
    message:
      `${pkg.name} has loads that cannot be worked out. ` +
      'If they are of its own files or dependencies, name those in entries or forceInclude.' +
      `\n  ${shortList(lines, '\n  ')}`,
  });
}

/** Throws one error that lists the faults, under the code of the first. */
function refuseFaults(codebase: Codebase, pkg: Definition, faults: LoadFault[]): void {
  const [firstFault] = faults;
  if (!firstFault) return;
  const problems = faults.map(({ problem }) => problem);
  throw new PackageSplitterError(
    firstFault.code,
    `${pkg.name} would not work:\n  ${shortList(problems, '\n  ')}`,
    {
      file: codebase.absolute(`${pkg.folder ?? codebase.projectFolder}/package.json`),
      hint:
        'Declare each package as a dependency or a peer, and have the build write each file. ' +
        'If consumers supply a package, list it in includeModules.forceExclude.',
    },
  );
}

/** Makes one dependency of all the uses of a name. The package's own declaration sets the kind. */
function mergeUses(
  { context }: Codebase,
  pkg: Definition,
  name: string,
  uses: DependencyUse[],
): Dependency {
  const ownUse = uses.find(({ declaredIn }) => pkg.lookupFolders.includes(declaredIn));
  const strongestKind = KINDS_BY_PRIORITY.find((kind) => uses.some((use) => use.kind === kind));
  return {
    name,
    spec: chooseRange(context, name, uses, ownUse?.range),
    kind: ownUse?.kind ?? strongestKind ?? 'prod',
    target: undefined,
    reasons: uses.map(({ reason }) => reason),
  };
}
