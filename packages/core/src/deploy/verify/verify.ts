import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { packagesInTree } from '../../files/packages-in-tree.ts';
import type { BundleEntry } from '../../model/bundle.ts';
import { topFolderOf, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { describePlatform } from '../../npm/platform.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import type { Context } from '../../project/context.ts';
import { isUnlocked } from '../../project/project.ts';

import { isThisPlatform, targetPlatform } from '../../project/this-platform.ts';
import { checkUnzippedSize } from './lambda.ts';
import { nativeFaults } from './native-code.ts';
import { dependencyFaults, externalFaults, platformPackageFaults } from './resolution.ts';

/** Checks an artifact's final files, before they replace the last good ones. `layer` is its layer's. */
export async function verifyArtifact(
  context: Context,
  plan: Plan,
  entries: BundleEntry[],
  own: FileTree,
  layer?: FileTree,
): Promise<void> {
  const { project, settings, host } = context;
  if (!settings.verify) return;
  const target = targetPlatform(settings);
  const tree = layer ? new Map([...usedPart(layer, own), ...own]) : own;
  const packages = packagesInTree(tree);
  const hasModules = settings.modules !== 'none';
  const fail = (
    code: 'VERIFY_FAILED' | 'TARGET_MISMATCH',
    faults: string[],
    hint: string,
  ): void => {
    if (faults.length === 0) return;
    const problem = `${plan.name} would not run:\n  ${shortList(faults, '\n  ')}`;
    throw new PackageSplitterError(code, problem, { file: project.manifestFile, hint });
  };
  if (hasModules) {
    // Tracing drops the packages that nothing loads, and has itself checked every load in the rest.
    const traced = settings.modules === 'trace';
    const externals = entries
      .flatMap((entry) => entry.externals)
      .filter(({ request }) => !traced || !isIgnored(settings.trace, request));
    const needed = plan.dependencies.filter(
      ({ name }) =>
        !traced ||
        externals.some(({ request, optional }) => !optional && packageNameOf(request) === name),
    );
    fail(
      'VERIFY_FAILED',
      [
        ...externalFaults(tree, packages, needed, externals),
        ...(traced
          ? []
          : dependencyFaults(tree, packages, plan, settings, isUnlocked(project, settings))),
      ],
      'Correct the import, or the exclude pattern, script or hook that dropped the file. To leave a package out on purpose, list it in forceExclude.',
    );
  }
  fail(
    'TARGET_MISMATCH',
    [
      ...(omitsOptional(settings.packagerOptions)
        ? []
        : platformPackageFaults(tree, packages, settings, target)),
      ...nativeFaults(tree, packages, target),
    ],
    `Lock every platform's packages, by writing the lockfile anew with no node_modules present. For code that an install script compiles, build on ${describePlatform(target)}, or set packagerOptions.ignoreScripts if it has prebuilt binaries too.`,
  );
  if (settings.lambda)
    checkUnzippedSize(project.manifestFile, plan.name, layer ? [own, layer] : [own]);
  if (settings.verify !== 'load') return;
  if (isThisPlatform(target) && (hasModules || plan.dependencies.length === 0)) {
    const { loadEntries } = await import('./load.ts');
    await loadEntries(
      context.scratch,
      project.manifestFile,
      entries.flatMap(({ file }) => (file && own.has(file) ? file : [])),
      own,
      layer,
    );
  } else {
    const why = hasModules ? `is for ${describePlatform(target)}` : 'has no modules';
    host.warn({
      code: 'NOT_LOADED',
      message: `${plan.name} ${why}, so its entries cannot be loaded here.`,
    });
  }
}

/** A function's own copy of a package hides the layer's. */
export function usedPart(layer: FileTree, own: FileTree): FileTree {
  return new Map(
    [...layer].filter(([path]) => !own.has(`node_modules/${topFolderOf(path)}/package.json`)),
  );
}
