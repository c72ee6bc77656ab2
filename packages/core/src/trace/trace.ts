import picomatch from 'picomatch';
import type { BundleEntry } from '../model/bundle.ts';
import type { Context } from '../model/context.ts';
import { PackageSplitterError, summary } from '../model/errors.ts';
import { inModules, type FileTree } from '../model/file-tree.ts';
import { declaredEdges, isOptional } from '../model/graph.ts';
import { listIn, recordIn } from '../model/manifest.ts';
import type { Plan } from '../model/plan.ts';
import type { FileReason, Miss } from '../model/report.ts';
import { isIgnored } from '../model/settings.ts';
import { packageNameOf } from '../model/specifier.ts';
import { manifestAt, packageOfPath } from '../output/packages-in-tree.ts';
import { targetPlatform } from '../project/this-platform.ts';
import type { Analyzer } from './analyzer.ts';
import { ANY, CERTAINTY } from './facts.ts';
import { follower, optionKey, type Loose } from './follow.ts';
import { startReach } from './reach.ts';
import { treeResolver } from './tree-resolver.ts';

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
  analyzer: Analyzer,
): Promise<Trace> {
  const { settings } = context;
  const options = settings.trace;
  const resolver = treeResolver(tree);
  const reach = startReach(tree, resolver, analyzer, targetPlatform(settings));
  const loose: Loose[] = [];
  const emitted = new Set(entries.flatMap(({ files }) => files));
  const named = picomatch([...(options.include ?? [])], { dot: true });
  const option = { reason: 'option' } as const;

  for (const path of tree.keys()) {
    if (options.include && named(path)) reach.keep(path, option, CERTAINTY.always);
    else if (emitted.has(path)) reach.keep(path, { reason: 'bundle' }, CERTAINTY.always);
    else if (!inModules(path)) reach.keep(path, { reason: 'added' });
  }
  // The bundler saw these, whatever it has made of the code.
  for (const { file, externals } of entries) {
    for (const { request, esm } of externals.filter((one) => packageNameOf(one.request))) {
      for (const path of isIgnored(options, request)
        ? []
        : resolver.resolve('.', request, esm ? 'import' : 'require')) {
        reach.keep(path, { reason: 'import', from: file, request });
      }
    }
  }
  const asked = plan.dependencies.filter(({ reasons }) =>
    reasons.some(({ type }) => /^(?:forceInclude|manifest|devDependency)$/.test(type)),
  );
  for (const { name } of asked) reach.keepPackage(resolver.findPackage('.', name) ?? '', option);
  const isWhole = picomatch([...(options.keepWhole ?? [])]);
  for (const dir of resolver.packages()) {
    if (isWhole(optionKey(`${dir}/`).slice(0, -1)))
      for (const path of resolver.filesOf(dir)) reach.keep(path, option);
    // npm would fetch a bundled dependency that it does not find.
    if (settings.format === 'tgz') reach.keep(`${dir}/package.json`, { reason: 'manifest' });
  }

  await reach.run(follower(tree, resolver, reach, options, loose));
  for (const [path, file] of tree)
    if ('link' in file && !reach.reasons.has(path)) reach.reasons.set(path, { reason: 'package' });
  return { reasons: reach.reasons, misses: judge(context, plan, entries, tree, loose) };
}

/** Decides which of the loads that led nowhere are errors, and lists the rest. */
function judge(
  { project, settings, host }: Context,
  plan: Plan,
  entries: BundleEntry[],
  tree: FileTree,
  loose: Loose[],
): Miss[] {
  const { allowMissing = {}, dynamic } = settings.trace;
  const externals = new Set(
    entries.flatMap((entry) => entry.externals.map(({ request }) => request)),
  );
  const misses = new Map<string, Miss>();
  const fatal: Miss[] = [];
  for (const { path, load, certainty } of loose) {
    const { pattern, line, column } = load;
    const miss: Miss = {
      type: pattern.includes(ANY) ? 'dynamic' : 'missing',
      file: path,
      line,
      column,
      text: load.code ?? pattern,
    };
    if (miss.type === 'missing') {
      const owner = packageOfPath(path);
      const manifest = manifestAt(tree, owner || '.') ?? {};
      const name = packageNameOf(pattern) ?? pattern;
      const allowed = [
        allowMissing,
        ...[manifest.name ?? '', optionKey(path)].map((key) => recordIn(allowMissing)[key]),
      ].flatMap(listIn);
      const optional = declaredEdges(manifest).some(
        (edge) => edge.name === name && isOptional(edge),
      );
      // Planning has already ruled on the bundle's externals.
      const ruled = settings.isExcluded(name) || (owner === '' && externals.has(pattern));
      if (
        certainty === CERTAINTY.guarded ||
        optional ||
        ruled ||
        allowed.some((one) => one === name || one === pattern)
      )
        continue;
      // A package's lazy load of what the project lacks as well fails no sooner here than there.
      const lacking =
        owner !== '' &&
        certainty === CERTAINTY.deferred &&
        ((name === pattern && pattern.startsWith('.')) || !project.repository.installed(name));
      if (!lacking) fatal.push(miss);
    }
    misses.set(`${path}:${line}:${column}`, miss);
  }
  const list = (some: Miss[]): string =>
    summary(
      some.map(
        ({ file, line, column, text }) =>
          `${optionKey(file)}:${line}:${column}  ${text.replace(/\s+/g, ' ')}`,
      ),
      '\n  ',
    );
  if (fatal.length > 0) {
    throw new PackageSplitterError(
      'TRACE_MISSING',
      `${plan.name} imports what is not in the artifact:\n  ${list(fatal)}`,
      {
        file: project.manifestFile,
        hint: 'Ship it with forceInclude or include. If the code does without it, list it in trace.allowMissing.',
      },
    );
  }
  const unknown = [...misses.values()].filter(({ type }) => type === 'dynamic');
  const hint = 'Say what each loads in trace.dynamic.resolutions; [] accepts it as it is.';
  if (dynamic?.bail && unknown.length > 0) {
    const problem = `${plan.name} has loads that cannot be worked out:\n  ${list(unknown)}`;
    throw new PackageSplitterError('TRACE_DYNAMIC', problem, { file: project.manifestFile, hint });
  }
  // For a package's unknown load, more was kept. For the app's own, that cannot be done in full.
  const own = unknown.filter(({ file }) => packageOfPath(file) === '');
  if (own.length > 0)
    host.warn({
      code: 'TRACE_DYNAMIC',
      message: `${plan.name} has loads that cannot be worked out. ${hint}\n  ${list(own)}`,
    });
  const others = [...misses.values()].filter((miss) => !own.includes(miss));
  if (others.length > 0)
    host.log(`${plan.name}: loads in packages that tracing could not follow:\n  ${list(others)}`);
  return [...misses.values()];
}
