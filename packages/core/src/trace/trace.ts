import picomatch from 'picomatch';
import type { BundleEntry } from '../model/bundle.ts';
import { inModules, type FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { FileReason } from '../model/reasons.ts';
import { packageNameOf } from '../npm/specifier.ts';
import { isIgnored } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { relativePath } from '../project/disk.ts';
import { targetPlatform } from '../project/this-platform.ts';
import { createFollower, type UnresolvedLoad } from './follow/follow-scripts.ts';
import { judgeMisses } from './judge-misses.ts';
import type { Miss } from './miss.ts';
import { installedName } from './option-key.ts';
import { createReachedFiles } from './reached-files.ts';
import { createTreeResolver } from './resolve/tree-resolver.ts';
import type { Scanner } from './scan/scanner.ts';
import { CERTAINTY } from './scan/script-scan.ts';

export interface Trace {
  /** Every file that has to ship. */
  reasons: Map<string, FileReason>;
  misses: Miss[];
}

/** Finds the files of node_modules that the rest of the tree can load or read. */
export async function traceTree(
  context: Context,
  plan: Plan,
  entries: BundleEntry[],
  tree: FileTree,
  scanner: Scanner,
): Promise<Trace> {
  const { settings } = context;
  const options = settings.trace;
  const resolver = createTreeResolver(tree);
  const reach = createReachedFiles(tree, resolver, scanner, targetPlatform(settings));
  const loose: UnresolvedLoad[] = [];
  const emitted = new Set(
    // Of a project's own files, only those that it starts from are sure to be loaded.
    entries.flatMap(({ files, reasons }) => files.filter((file) => !reasons?.get(file)?.from)),
  );
  const named = picomatch([...(options.include ?? [])], { dot: true });
  const option = { reason: 'option' } as const;

  for (const path of tree.keys()) {
    if (options.include && named(path)) reach.keep(path, option, CERTAINTY.always);
    else if (emitted.has(path)) reach.keep(path, { reason: 'bundle' }, CERTAINTY.always);
    else if (!inModules(path)) reach.keep(path, { reason: 'added' });
  }
  // The bundler saw these, whatever it has made of the code.
  for (const { file, externals, reasons } of entries) {
    for (const { request, importer, esm, optional } of externals.filter((one) =>
      packageNameOf(one.request),
    )) {
      const from = reasons && importer ? relativePath(context.project.dir, importer) : file;
      for (const path of isIgnored(options, request)
        ? []
        : resolver.resolve('.', request, esm ? 'import' : 'require')) {
        reach.keep(
          path,
          { reason: 'import', from, request },
          optional ? CERTAINTY.guarded : CERTAINTY.always,
        );
      }
    }
  }
  const asked = plan.dependencies.filter(({ reasons }) =>
    reasons.some(({ type }) => /^(?:forceInclude|manifest|dependency|devDependency)$/.test(type)),
  );
  for (const { name } of asked) reach.keepPackage(resolver.findPackage('.', name) ?? '', option);
  const isWhole = picomatch([...(options.keepWhole ?? [])]);
  for (const dir of resolver.packages()) {
    if (isWhole(installedName(dir)))
      for (const path of resolver.filesOf(dir)) reach.keep(path, option);
    // npm would fetch a bundled dependency that it does not find.
    if (settings.format === 'tgz') reach.keep(`${dir}/package.json`, { reason: 'manifest' });
  }

  await reach.run(createFollower(tree, resolver, reach, options, loose));
  for (const [path, file] of tree)
    if ('link' in file && !reach.reasons.has(path))
      reach.reasons.set(path, { reason: 'generated' });
  return { reasons: reach.reasons, misses: judgeMisses(context, plan.name, entries, tree, loose) };
}
