import { PackageSplitterError, shortList } from '../errors/errors.ts';
import { manifestAt, packageOfPath } from '../files/packages-in-tree.ts';
import type { BundleEntry } from '../model/bundle.ts';
import type { FileTree } from '../model/file-tree.ts';
import { declaredEdges, isOptional } from '../npm/graph.ts';
import { listIn, recordIn } from '../npm/manifest.ts';
import { packageNameOf } from '../npm/specifier.ts';
import type { TraceOptions } from '../options/options.ts';
import type { Context } from '../project/context.ts';
import type { UnresolvedLoad } from './follow/follow-scripts.ts';
import type { Miss } from './miss.ts';
import { optionKey } from './option-key.ts';
import { ANY, CERTAINTY } from './scan/script-scan.ts';

/** Decides which of the loads that led nowhere are errors, and lists the rest. */
export function judgeMisses(
  { project, settings, host }: Context,
  artifact: string,
  entries: BundleEntry[],
  tree: FileTree,
  loose: UnresolvedLoad[],
): Miss[] {
  const { dynamic } = settings.trace;
  const externals = new Set(
    entries.flatMap((entry) => entry.externals.map(({ request }) => request)),
  );
  const misses = new Map<string, Miss>();
  const fatal: Miss[] = [];
  const lazy: Miss[] = [];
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
      const optional = declaredEdges(manifest).some(
        (edge) => edge.name === name && isOptional(edge),
      );
      // Planning has already ruled on the bundle's externals.
      const ruled = settings.isExcluded(name) || (owner === '' && externals.has(pattern));
      if (
        certainty === CERTAINTY.guarded ||
        optional ||
        ruled ||
        isAllowedMissing(settings.trace, tree, path, pattern)
      )
        continue;
      // Many packages have such loads in code that is seldom run, or never under Node.
      if (owner === '' || certainty === CERTAINTY.always) fatal.push(miss);
      else lazy.push(miss);
    }
    misses.set(`${path}:${line}:${column}`, miss);
  }
  const list = (some: Miss[]): string =>
    shortList(
      some.map(
        ({ file, line, column, text }) =>
          `${optionKey(file)}:${line}:${column}  ${text.replace(/\s+/g, ' ')}`,
      ),
      '\n  ',
    );
  if (fatal.length > 0) {
    throw new PackageSplitterError(
      'TRACE_MISSING',
      `${artifact} imports what is not in the artifact:\n  ${list(fatal)}`,
      {
        file: project.manifestFile,
        hint: 'Ship it with forceInclude or include. If the code does without it, list it in trace.allowMissing.',
      },
    );
  }
  if (lazy.length > 0) {
    host.warn({
      code: 'TRACE_MISSING',
      message: `${artifact} has packages that, on some paths, import what they do not declare and the artifact lacks. Ship it with forceInclude, or list it in trace.allowMissing.\n  ${list(lazy)}`,
    });
  }
  const unknown = [...misses.values()].filter(({ type }) => type === 'dynamic');
  const hint = 'Say what each loads in trace.dynamic.resolutions; [] accepts it as it is.';
  if (dynamic?.bail && unknown.length > 0) {
    const problem = `${artifact} has loads that cannot be worked out:\n  ${list(unknown)}`;
    throw new PackageSplitterError('TRACE_DYNAMIC', problem, { file: project.manifestFile, hint });
  }
  // For a package's unknown load, more was kept. For the app's own, that cannot be done in full.
  const own = unknown.filter(({ file }) => packageOfPath(file) === '');
  if (own.length > 0)
    host.warn({
      code: 'TRACE_DYNAMIC',
      message: `${artifact} has loads that cannot be worked out. ${hint}\n  ${list(own)}`,
    });
  const others = unknown.filter((miss) => !own.includes(miss));
  if (others.length > 0)
    host.log(`${artifact}: loads in packages that tracing could not follow:\n  ${list(others)}`);
  return [...misses.values()];
}

/** Whether `allowMissing` covers a request that the file at `path` makes. */
export function isAllowedMissing(
  { allowMissing = {} }: TraceOptions,
  tree: FileTree,
  path: string,
  request: string,
): boolean {
  const { name = '' } = manifestAt(tree, packageOfPath(path) || '.') ?? {};
  return [allowMissing, ...[name, optionKey(path)].map((key) => recordIn(allowMissing)[key])]
    .flatMap(listIn)
    .some((one) => one === request || one === packageNameOf(request));
}
