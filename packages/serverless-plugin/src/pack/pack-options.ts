import { resolve } from 'node:path';
import {
  dropDanglingBins,
  relativePath,
  type Options,
  type Plugin,
  type Project,
} from '@package-splitter/core';
import type { Build } from '../prepare/prepare-build.ts';
import { parsePatterns } from '../config/patterns.ts';
import { patternsOf, targetOf, type Unit } from '../prepare/function-groups.ts';

type Artifact = NonNullable<Options['artifacts']>[string];

/** What every artifact of the service has in common. */
export function sharedOptions({ session, config, serviceDir }: Build): Options {
  const { service } = session.serverless;
  const { layer: _, report, ...options } = config.options;
  return {
    target: targetOf(service),
    ...options,
    // The output folder does not outlive the command.
    report: report === true ? resolve(serviceDir, '.serverless') : report,
    // Google installs from the manifest.
    ...(service.provider.name === 'google' && { modules: 'none' }),
    ...(config.webpack !== undefined && { manifest: manifestOption(service.service, options) }),
  };
}

/** The options that make one artifact for each unit. `leftOut` are more packages not to ship. */
export function unitOptions(
  build: Build,
  project: Project,
  units: (Unit & { entries: string[] })[],
  leftOut: string[],
): Options {
  const shared = sharedOptions(build);
  const artifacts = units.map(({ name, entries, handlers, options, patterns }) => {
    const architecture = handlers[0]?.config.architecture;
    const selection = options.includeModules ?? shared.includeModules;
    const own = typeof options.includeModules === 'object' ? options.includeModules : {};
    const forceExclude = [
      ...(own.forceExclude ?? []),
      ...parsePatterns(patterns).packages,
      ...leftOut,
    ];
    const artifact: Artifact = {
      ...(architecture !== undefined &&
        build.config.options.target === undefined && {
          target: targetOf(build.session.serverless.service, architecture),
        }),
      ...options,
      ...((selection || options.modules) && { includeModules: { ...own, forceExclude } }),
      entries,
    };
    return [name, artifact] as const;
  });
  return {
    ...shared,
    artifacts: Object.fromEntries(artifacts),
    layer: build.layer === undefined ? undefined : build.config.options.layer,
    plugins: [patternsPlugin(build, project, units), ...(shared.plugins ?? [])],
  };
}

/** Without a bundler, paths in a zip start at the main manifest, which may lie above the service. */
export function servicePrefix({ config, serviceDir }: Build, project: Project): string {
  const path = config.webpack === undefined ? relativePath(project.dir, serviceDir) : '.';
  return path === '.' ? '' : `${path}/`;
}

function patternsPlugin(build: Build, project: Project, units: Unit[]): Plugin {
  const { session, serviceDir, outDir } = build;
  const { service } = session.serverless;
  const prefix = servicePrefix(build, project);
  const layers = Object.values(service.layers ?? {}).flatMap(({ path }) => path ?? []);
  const ignore = ['.serverless', outDir, ...layers].map(
    (path) => `${relativePath(serviceDir, resolve(serviceDir, path))}/**`,
  );
  return {
    apply: (hooks) =>
      hooks.files.tap('package.patterns', (tree, { name }) => {
        const unit = units.find((one) => one.name === name);
        const globs = unit?.patterns ?? patternsOf(service.package);
        if (globs.length === 0) return;
        const patterns = parsePatterns(globs);
        for (const path of tree.keys())
          if (patterns.drops(unit ? path : path.replace('nodejs/', ''))) tree.delete(path);
        dropDanglingBins(tree);
        if (!unit) return;
        // A source file that a pattern matches does not replace what was built from it.
        for (const [path, file] of patterns.find(serviceDir, ignore))
          if (!tree.has(prefix + path)) tree.set(prefix + path, file);
      }),
  };
}

/** serverless-webpack's fields, under the user's own. */
function manifestOption(name: string, { manifest = {}, packagerOptions }: Options) {
  const scripts = (packagerOptions?.scripts ?? []).map(
    (line, at) => [`script${at}`, line] as const,
  );
  const fields = {
    name,
    version: '1.0.0',
    description: `Packaged externals for ${name}`,
    scripts: Object.fromEntries(scripts),
  };
  const edit: Options['manifest'] =
    typeof manifest === 'function'
      ? (generated, artifact) => manifest({ ...generated, ...fields }, artifact)
      : { ...fields, ...manifest };
  return edit;
}
