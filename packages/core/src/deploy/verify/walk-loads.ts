// Follows the loads in a finished artifact as one Node would, and says how surely each is made.
import { posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { TraceOptions } from '../../options/options.ts';
import { namesKnownTo } from '../../trace/file-owner.ts';
import { isAllowedMissing } from '../../trace/judge-misses.ts';
import { installedNameOf } from '../../trace/option-key.ts';
import { createNodeResolution } from '../../trace/resolve/node-resolution.ts';
import { createTreeIndex, type FileIndex } from '../../trace/resolve/tree-index.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { ANY, CERTAINTY, HERE, type Load } from '../../trace/scan/script-scan.ts';

/** One load. Its certainty is the least on the way from the entry. */
export interface Step {
  /** The script that makes the load. `undefined` where Node is started on the target itself. */
  from: string | undefined;
  line?: number;
  request: string;
  by: Load['by'];
  certainty: number;
  /** The file that it leads to, if any. */
  target: string | undefined;
}

export interface LoadWalk {
  tree: FileTree;
  index: FileIndex;
  steps: Step[];
  /** The scripts that have words such as `export` where a statement can start. */
  possibleModules: Set<string>;
}

export interface WalkSettings {
  scanner: Scanner;
  /** Node takes the `module-sync` condition only if it can `require` an ES module. */
  knowsModuleSync: boolean;
  /** The app's code may be a bundle, in which even a top-level import lies inside a function. */
  mayBeBundled: boolean;
}

type Resolve = (from: string, request: string, by: Load['by']) => string | undefined;

const JAVASCRIPT = /\.[cm]?js$|(?:^|\/)[^./]+$/;

/** Lists the loads behind `entries`. What a load in a `try` leads to is not followed further. */
export async function walkLoads(
  tree: FileTree,
  entries: BundleEntry[],
  settings: WalkSettings,
): Promise<LoadWalk> {
  const index = createTreeIndex(tree);
  const resolve = createResolve(index, settings);
  const steps = entries.flatMap((entry) => listFirstSteps(entry, resolve));
  const walk: LoadWalk = { tree, index, steps, possibleModules: new Set() };
  const readSteps = createStepReader(walk, resolve, settings);
  const visited = new Set<string>();
  // The surest loads come first, so that each script is visited once.
  for (const certainty of [CERTAINTY.always, CERTAINTY.deferred]) {
    let newSteps = [...steps];
    while (newSteps.length > 0) {
      const targets = newSteps.flatMap(
        (step) => (step.certainty >= certainty && step.target) || [],
      );
      const scripts = [...new Set(targets)].filter((target) => !visited.has(target));
      for (const script of scripts) visited.add(script);
      newSteps = (await Promise.all(scripts.map((script) => readSteps(script, certainty)))).flat();
      for (const step of newSteps) steps.push(step);
    }
  }
  return walk;
}

/** The steps, but for those that `trace.allowMissing` allows to fail. */
export function withoutAcceptedSteps({ tree, steps }: LoadWalk, options: TraceOptions): Step[] {
  if (options.allowMissing === undefined) return steps;
  return steps.filter(({ from = '', request, target }) => {
    const packageDirs = [from, target ?? ''].map(packageOfPath).filter(Boolean);
    const names = [request, ...packageDirs.map(installedNameOf)];
    return !names.some((name) => isAllowedMissing(options, tree, from, name));
  });
}

/** Says where a step is, as in `src/a.js:3`. */
export function describeOrigin({ from = 'the entry', line }: Step): string {
  return line === undefined ? from : `${from}:${line}`;
}

function createResolve(index: FileIndex, { knowsModuleSync }: WalkSettings): Resolve {
  const resolution = createNodeResolution(index);
  return (from, request, by) => {
    if (resolution.isBuiltin(from, request, by)) return undefined;
    const files = resolution.resolve(from, request, by);
    // The file for `module-sync` comes first. A folder's package.json may follow its main file.
    const [first, second] = files;
    return knowsModuleSync || !second || second.endsWith('/package.json') ? first : second;
  };
}

/** A bundle is not read, because its bundler has listed what it loads. */
function listFirstSteps({ file, roots, externals }: BundleEntry, resolve: Resolve): Step[] {
  const rootSteps = (roots ?? []).map((root): Step => {
    return {
      from: undefined,
      request: root,
      by: 'import',
      certainty: CERTAINTY.always,
      target: root,
    };
  });
  // With no bundler, these add the imports of scripts that the app finds by a computed name.
  const certainty = roots ? CERTAINTY.deferred : CERTAINTY.always;
  const externalSteps = externals
    .filter(({ optional }) => !optional)
    .map(({ request, esm }): Step => {
      const by = esm ? 'import' : 'require';
      const from = roots ? 'the app' : (file ?? 'the bundle');
      return { from, request, by, certainty, target: resolve('.', request, by) };
    });
  return [...rootSteps, ...externalSteps];
}

function createStepReader(walk: LoadWalk, resolve: Resolve, settings: WalkSettings) {
  const namesOf = memoize((packageDir: string) => namesKnownTo(walk.tree, packageDir));
  return async (script: string, certaintyOfScript: number): Promise<Step[]> => {
    const file = walk.tree.get(script);
    if (!file || 'link' in file || !JAVASCRIPT.test(script)) return [];
    const packageDir = packageOfPath(script);
    const scan = await settings.scanner.scan(script, file, namesOf(packageDir));
    if (scan.mayBeModule) walk.possibleModules.add(script);
    const isBundle = settings.mayBeBundled && packageDir === '';
    return scan.loads.filter(isPlainLoad).map(({ pattern, by, line, certainty }) => {
      const request = pattern.replace(HERE, '.');
      const isSure = isBundle && certainty === CERTAINTY.deferred;
      return {
        from: script,
        line,
        request,
        by,
        certainty: isSure ? certaintyOfScript : Math.min(certaintyOfScript, certainty),
        target: resolve(posix.dirname(script), request, by),
      };
    });
  };
}

/** Whether the code loads what it names in full, and may do so in production. */
function isPlainLoad({ pattern, by, locates, development }: Load): boolean {
  return by !== 'either' && !locates && !development && !pattern.includes(ANY);
}
