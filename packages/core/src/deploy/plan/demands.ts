import { relative } from 'node:path';
import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import type { Reason } from '../../model/reasons.ts';
import { inRange, type Edge } from '../../npm/graph.ts';
import { byVersionDescending, splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Import, Project } from '../../project/project.ts';
import { notLocked, projectDeclaration } from './declarations.ts';
import { declarationFor, mayBeAbsent } from './import-declaration.ts';

/** One reason to depend on a package, with the version that it has in the project. */
export interface Demand extends Edge {
  reason: Reason;
  /** The main manifest made this choice. */
  main: boolean;
}

/** What the bundle's imports ask for. Every import that cannot ship is reported at once. */
export function planImportDemands(
  project: Project,
  imports: Import[],
  settings: Settings,
  warnings: Warning[],
): Demand[] {
  const forced = new Set(settings.forceInclude.map((entry) => splitDescriptor(entry).name));
  const devShips = settings.packagerOptions.production === false;
  const demands: Demand[] = [];
  const faults: { use: Import; dev: boolean }[] = [];
  for (const use of imports) {
    const { name, request } = use;
    if (settings.isExcluded(name)) continue;
    const importer = use.importer && relative(project.dir, use.importer).replaceAll('\\', '/');
    const declared = declarationFor(project, use);
    const dev = declared?.kind === 'dev' && !devShips;
    if (declared?.target !== undefined && (!dev || forced.has(name))) {
      const kind = declared.kind === 'optional' ? 'optional' : 'prod';
      demands.push({ ...declared, kind, reason: { type: 'import', request, importer } });
    } else if (forced.has(name)) {
      continue;
    } else if (use.optional || mayBeAbsent(use)) {
      const why = dev ? 'is only a devDependency' : 'the project does not have';
      warnings.push({
        code: 'OPTIONAL_SKIPPED',
        message: `${importer} can do without "${name}", which ${why}, so it does not ship. Add it to dependencies to ship it, or to forceExclude to silence this.`,
      });
    } else if (declared && !dev) {
      throw notLocked(project, declared.file, [declared]);
    } else {
      faults.push({ use, dev });
    }
  }
  if (faults.length > 0) throw unshippable(project, faults);
  return demands;
}

/** What `name` or `name@range` asks for, where nothing need import it. */
export function planNamedDemand(
  project: Project,
  descriptor: string,
  reason: Reason,
  loose: boolean,
): Demand {
  const { lockfile } = project;
  const { name, spec } = splitDescriptor(descriptor);
  const declared = projectDeclaration(project, name);
  const fits = (key: string): boolean => !spec || inRange(lockfile.get(key), name, spec);
  if (declared?.target !== undefined && (spec === declared.spec || fits(declared.target))) {
    const kind = declared.kind === 'optional' ? 'optional' : 'prod';
    return { ...declared, spec: spec ?? declared.spec, kind, reason, main: true };
  }
  const locked = lockfile
    .find(name)
    .filter(({ key }) => fits(key))
    .toSorted(byVersionDescending);
  const pkg = locked.find(({ hoisted }) => hoisted) ?? locked[0];
  if (pkg || (loose && spec)) {
    return { name, spec: spec ?? '', kind: 'prod', target: pkg?.key, reason, main: true };
  }
  const option = reason.type === 'forceInclude' ? 'forceInclude' : 'The generated manifest';
  const problem = `${option} names ${descriptor}, but the project has no such package ${project.lockfilePath ? 'locked' : 'installed'}.`;
  throw new PackageSplitterError('UNDECLARED_DEPENDENCY', problem, {
    file: project.manifestFile,
    hint: `Add ${descriptor} to the dependencies and install, so that its version is known.`,
  });
}

function unshippable(
  project: Project,
  faults: { use: Import; dev: boolean }[],
): PackageSplitterError {
  const lines = faults.map(({ use, dev }) => {
    const importer = use.importer ? relative(project.dir, use.importer) : 'the bundle';
    return `  ${importer} imports "${use.request}", which is ${dev ? 'only a devDependency' : 'not a declared dependency'}`;
  });
  const names = [...new Set(faults.map(({ use }) => use.name))].join(', ');
  return new PackageSplitterError(
    faults.every(({ dev }) => dev) ? 'DEV_DEPENDENCY' : 'UNDECLARED_DEPENDENCY',
    ['The artifact would not run:', ...new Set(lines)].join('\n'),
    {
      file: project.manifestFile,
      hint: `Add ${names} to "dependencies" and install. If the runtime provides a package, list it in includeModules.forceExclude.`,
    },
  );
}
