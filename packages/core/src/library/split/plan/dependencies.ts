import semver from 'semver';
import { groupBy } from '../../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../../errors/errors.ts';
import type { Dependency } from '../../../model/plan.ts';
import type { EdgeKind } from '../../../npm/graph.ts';
import { splitDescriptor } from '../../../npm/specifier.ts';
import type { Context } from '../../../project/context.ts';
import { isAllowedMissing } from '../../../trace/judge-misses.ts';
import { CERTAINTY } from '../../../trace/scan/script-scan.ts';
import type { Assignment } from '../assign/assign-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { declarationReader, type Declared } from '../codebase/declared-dependencies.ts';
import { isDeclaration } from '../codebase/paths.ts';

type Use = Declared & { reason: Dependency['reasons'][number] };

/** Of the ways in which embedded packages declare one name, the first of these holds. */
const KINDS: EdgeKind[] = ['prod', 'peer', 'optional', 'optional-peer'];

/** The third-party packages that a package's files import. Every import that would fail is reported at once. */
export function planDependencies(codebase: Codebase, { pkg, files }: Assignment): Dependency[] {
  const { context } = codebase;
  const { settings, host } = context;
  const uses = settings.forceInclude.map((descriptor) => forced(codebase, pkg.homes, descriptor));
  const faults: {
    code: 'TRACE_MISSING' | 'DEV_DEPENDENCY' | 'UNDECLARED_DEPENDENCY';
    line: string;
  }[] = [];
  const unknown: string[] = [];
  for (const [importer, { links, fixed }] of files) {
    for (const { load, link } of links) {
      const { pattern: request } = load;
      const where = `${importer}:${load.line}`;
      const mayFail = (): boolean =>
        load.certainty === CERTAINTY.guarded ||
        isAllowedMissing(settings.trace, codebase.tree, importer, request);
      if (link.type === 'computed' && fixed.length === 0) unknown.push(`${where}  ${load.code}`);
      if (link.type === 'missing' && !mayFail())
        faults.push({
          code: 'TRACE_MISSING',
          line: `${where} imports "${load.code ?? request}", which leads to no file`,
        });
      if (link.type !== 'dependency' || settings.isExcluded(link.name)) continue;
      // A mere mention in declarations, such as of Node's types, is the consumer's to supply.
      if (
        isDeclaration(importer) &&
        load.certainty === CERTAINTY.guarded &&
        link.declared.every(({ name }) => name !== link.name)
      )
        continue;
      const shipped = link.declared.filter(({ kind }) => kind !== 'dev');
      uses.push(
        ...shipped.map((one): Use => ({ ...one, reason: { type: 'import', request, importer } })),
      );
      if (
        shipped.length > 0 ||
        uses.some(({ name, reason }) => name === link.name && reason.type === 'forceInclude')
      )
        continue;
      const dev = link.declared.length > 0;
      const line = `${where} imports "${link.name}", which is ${dev ? 'only a devDependency' : 'not a declared dependency'}`;
      if (!mayFail()) faults.push({ code: dev ? 'DEV_DEPENDENCY' : 'UNDECLARED_DEPENDENCY', line });
      else if (!isDeclaration(importer))
        host.warn({
          code: 'OPTIONAL_SKIPPED',
          message: `${line}, so ${pkg.name} does not list it.`,
        });
    }
  }
  if (unknown.length > 0)
    host.warn({
      code: 'TRACE_DYNAMIC',
      message: `${pkg.name} has loads that cannot be worked out. If they are of its own files or dependencies, name those in entries or forceInclude.\n  ${shortList(unknown, '\n  ')}`,
    });
  if (faults[0]) {
    throw new PackageSplitterError(
      faults[0].code,
      `${pkg.name} would not work:\n  ${shortList(
        faults.map(({ line }) => line),
        '\n  ',
      )}`,
      {
        file: codebase.absolute(`${pkg.folder ?? codebase.home}/package.json`),
        hint: 'Declare each package as a dependency or a peer, and have the build write each file. If consumers supply a package, list it in includeModules.forceExclude.',
      },
    );
  }
  return [...groupBy(uses, ({ name }) => name)].map(([name, group]) => {
    const own = group.find(({ by }) => pkg.homes.includes(by));
    const kind = own?.kind ?? KINDS.find((one) => group.some((use) => use.kind === one)) ?? 'prod';
    return {
      name,
      spec: mergeRanges(context, name, group, own),
      kind,
      target: undefined,
      reasons: group.map(({ reason }) => reason),
    };
  });
}

function forced(codebase: Codebase, homes: string[], descriptor: string): Use {
  const { name, spec } = splitDescriptor(descriptor);
  const declared = declarationReader(codebase)(homes, name);
  const range = spec ?? declared?.range;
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
  const kind = declared && declared.kind !== 'dev' ? declared.kind : 'prod';
  return {
    name,
    range,
    kind,
    by: homes[0] ?? '.',
    embed: undefined,
    reason: { type: 'forceInclude' },
  };
}

/** A range that all who import a package accept. */
function mergeRanges(
  { settings, host, project }: Context,
  name: string,
  uses: Use[],
  own: Use | undefined,
): string {
  const ranges = [...new Set(uses.map(({ range }) => range))];
  const [first = '*'] = ranges;
  if (ranges.length === 1) return first;
  const valid = ranges.every((range) => semver.validRange(range));
  const narrowest = valid
    ? ranges.find((range) => ranges.every((other) => semver.subset(range, other)))
    : undefined;
  if (narrowest !== undefined) return narrowest;
  const shared = !valid
    ? []
    : ranges
        .map((range) => new semver.Range(range).range.split('||'))
        .reduce((all, next) => all.flatMap((one) => next.map((other) => `${one} ${other}`.trim())))
        .filter((range) => semver.minVersion(range));
  if (shared.length > 0) return shared.join(' || ');

  const needs = shortList(
    uses.map(({ by, range }) => `${by}/package.json needs ${range}`),
    '\n  ',
  );
  const problem = `No one version of "${name}" serves all the code:\n  ${needs}`;
  if (settings.versionConflicts === 'error') {
    throw new PackageSplitterError('VERSION_CONFLICT', problem, {
      file: project.manifestFile,
      hint: 'Align the ranges. To depend on one of them anyway, set versionConflicts.',
    });
  }
  const lowest = (range: string) =>
    (semver.validRange(range) && semver.minVersion(range)) || '0.0.0';
  const [highest = first] = ranges.toSorted((a, b) => semver.rcompare(lowest(a), lowest(b)));
  if (settings.versionConflicts === 'highest') return highest;
  host.warn({
    code: 'VERSION_CONFLICT',
    message: `${problem}\nDepending on ${own?.range ?? highest}.`,
  });
  return own?.range ?? highest;
}
