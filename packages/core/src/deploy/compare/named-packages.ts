// Production dependencies that code names without importing them: in a string, in a partly known
// request, by a path into node_modules, or by one of their commands.
import { basename, dirname, join } from 'node:path';
import { inModules, MODULES } from '../../model/file-tree.ts';
import { recordIn } from '../../npm/manifest.ts';
import { firstSegments, packageNameOf, splitDescriptor } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { toRegExp } from '../../trace/resolve/tree-resolver.ts';
import { ANY } from '../../trace/scan/script-scan.ts';
import { isBundledPackage } from './bundled-sources.ts';
import { LIKELIHOOD } from './likelihood.ts';
import type { FileSearch } from './match-files.ts';
import { leavesHome, type Place } from './place.ts';
import { addGap } from './ship-file.ts';
import { withLikelihood, type Reference, type Walk } from './walk.ts';

const PATH_IN_MODULES = /^(?:.*\/)?node_modules\/(.+)/s;

/**
 * Ships the dependencies that `text` names, and says whether there are any. `text` is a request, a
 * pattern such as `plugin-${ANY}`, or a path into node_modules.
 */
export function addNamedPackages(walk: Walk, text: string, reference: Reference): boolean {
  const request = PATH_IN_MODULES.exec(text)?.[1] ?? text;
  const names = request.startsWith('.bin/')
    ? findOwnersOfCommand(walk, walk.dependencyNames, request.slice('.bin/'.length))
    : matchDependencies(walk, firstSegments(request));
  for (const name of names) addNamedPackage(walk, name, reference);
  return names.length > 0;
}

/** Whether a place is in the node_modules at the top of its home, or in one above that. */
export function leadsIntoModules({ path }: Place): boolean {
  return inModules(`${path.replace(/^(?:\.\.\/)+/, '')}/`);
}

/** Ships the dependency that a path into node_modules is in, and says whether the path exists. */
export function followPathIntoModules(
  walk: Walk,
  { folder, rest }: FileSearch,
  reference: Reference,
): boolean {
  const request = PATH_IN_MODULES.exec(`${folder.path}/${rest}`.replace(/\/$/, ''))?.[1];
  if (request === undefined) return false;
  const exists = walk.disk.kindOf(folder.location) !== undefined;
  // The artifact is laid out anew, so only a path from its own top is sure to find a package.
  if (leavesHome(folder) || folder.home !== walk.app) {
    if (exists && basename(folder.location) !== MODULES)
      addGap(walk, reference, 'outside', folder.location);
    return exists;
  }
  if (addNamedPackages(walk, `${MODULES}/${request}`, reference)) return true;
  const name = packageNameOf(request) ?? findPackageBehindLink(walk, folder.location);
  if (exists && name !== undefined)
    walk.findings.borrowedPackages.push({ reference, name, isExpectedToFail: false });
  return exists;
}

/** Whether a package that the app imports will be in the artifact, so that its code counts. */
export function mayShipPackage(walk: Walk, name: string, reference: Reference): boolean {
  const { settings } = walk.context;
  if (!settings.includeModules || settings.isExcluded(name)) return false;
  const isForced = settings.forceInclude.some((entry) => splitDescriptor(entry).name === name);
  return isForced || walk.dependencyNames.has(name) || reference.likelihood >= LIKELIHOOD.later;
}

function addNamedPackage(walk: Walk, name: string, reference: Reference): void {
  const { project, settings } = walk.context;
  if (!mayShipPackage(walk, name, reference) || isIgnored(settings.trace, name)) return;
  if (walk.externals.some(({ request }) => packageNameOf(request) === name)) return;
  // Bundled code is full of its own name. Only a real load or path asks for a second copy.
  const isOnlyText = reference.use === 'mention' || reference.likelihood <= LIKELIHOOD.guarded;
  if (isOnlyText && settings.modules !== 'trace' && isBundledPackage(walk, name)) return;

  walk.externals.push({ request: name, importer: undefined, optional: true, esm: false });
  const load = { pattern: name, by: 'either' } as const;
  walk.enterPackage(walk, project.modulesDir, load, withLikelihood(reference, LIKELIHOOD.guarded));
}

function matchDependencies({ dependencyNames }: Walk, namePattern: string): string[] {
  if (!namePattern.includes(ANY)) return dependencyNames.has(namePattern) ? [namePattern] : [];
  // A name whose start is unknown says too little to pick any dependency.
  if (namePattern.replace(/^@/, '').startsWith(ANY)) return [];
  const expression = toRegExp(namePattern);
  return [...dependencyNames].filter((name) => expression.test(name));
}

/** Those of the project's packages called `names` that have a program of that name. */
export function findOwnersOfCommand(
  { disk, context }: Walk,
  names: Iterable<string>,
  command: string,
): string[] {
  const bareCommand = command.replace(/\.cmd$/, '');
  return [...names].filter((name) => {
    const dir = disk.findPackage(context.project.modulesDir, name);
    const { bin } = (dir !== undefined && disk.manifestIn(dir)) || {};
    // A package with a single program gives it the package's own name.
    if (bin === undefined || typeof bin === 'string') return basename(name) === bareCommand;
    return Object.hasOwn(recordIn(bin), bareCommand);
  });
}

/** The package that a link in `.bin` leads to. pnpm writes scripts there, which are only named. */
function findPackageBehindLink({ disk }: Walk, location: string): string | undefined {
  if (basename(dirname(location)) !== '.bin' || !disk.kindOf(location)) return undefined;
  return disk.isLink(location)
    ? disk.scopeOf(join(disk.realPath(location), '..'))?.manifest.name
    : basename(location);
}
