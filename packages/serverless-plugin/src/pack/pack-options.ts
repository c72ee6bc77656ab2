// Turns the service's settings into options for the core.
import { resolve } from 'node:path';
import type { Options, Project } from '@package-splitter/core';
import { listRemovedPackages, parsePatterns, spareNamedFiles } from '../config/patterns.ts';
import { targetOf } from '../config/target.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';
import { servicePrefixOf, type GroupRules } from './package-patterns.ts';

type ArtifactOptions = NonNullable<Options['artifacts']>[string];

/** A group, the names of the bundle's entries that go in its zip, and what its patterns do. */
export interface GroupEntries {
  group: FunctionGroup;
  entries: string[];
  rules: GroupRules;
}

/** The options that every artifact of the service has in common. */
export function planServiceOptions({ session, config, serviceDir }: Build): Options {
  const { service } = session.serverless;
  const { layer: _layer, report, ...userOptions } = config.options;
  const options: Options = {
    target: targetOf(service),
    ...userOptions,
    // The report would go in the output folder, which does not outlive the command.
    report: report === true ? resolve(serviceDir, '.serverless') : report,
  };
  // Google installs the packages from the manifest.
  if (service.provider.name === 'google') options.modules = 'none';
  if (config.webpack !== undefined) options.manifest = planManifest(service.service, userOptions);
  return options;
}

/** The options that make one artifact for each group, none of which ships `excludedPackages`. */
export function planGroupOptions(
  build: Build,
  project: Project,
  entriesByGroup: GroupEntries[],
  excludedPackages: string[],
): Options {
  const serviceOptions = planServiceOptions(build);
  const artifacts = entriesByGroup.map(({ group, entries, rules }) => {
    const options = planArtifact(build, group, excludedPackages);
    const spared = spareNamedFiles(group.globs, build.serviceDir, servicePrefixOf(build, project));
    const exclude = [...(options.exclude ?? []), ...spared];
    const plugins = [...rules.plugins, ...(options.plugins ?? [])];
    const artifact: ArtifactOptions = { ...options, exclude, entries };
    return [group.name, plugins.length > 0 ? { ...artifact, plugins } : artifact] as const;
  });
  return {
    ...serviceOptions,
    artifacts: Object.fromEntries(artifacts),
    layer: build.sharedLayer === undefined ? undefined : build.config.options.layer,
  };
}

/** The options that a group's artifact adds to those of the service. */
function planArtifact(
  { session, config }: Build,
  { functions, options, globs }: FunctionGroup,
  excludedPackages: string[],
): Options {
  const architecture = functions[0]?.config.architecture;
  const takesTargetFromFunction = architecture !== undefined && config.options.target === undefined;
  const artifactOptions: Options = takesTargetFromFunction
    ? { target: targetOf(session.serverless.service, architecture), ...options }
    : { ...options };

  const selection = typeof options.includeModules === 'object' ? options.includeModules : {};
  const forceExclude = [
    ...(selection.forceExclude ?? []),
    ...listRemovedPackages(parsePatterns(globs)),
    ...excludedPackages,
  ];
  const includeModules = options.includeModules ?? config.options.includeModules;
  const shipsModules = Boolean(includeModules) || options.modules !== undefined;
  if (shipsModules) artifactOptions.includeModules = { ...selection, forceExclude };
  return artifactOptions;
}

/** Gives the manifest the fields that serverless-webpack does, and lets the user override them. */
function planManifest(
  serviceName: string,
  { manifest = {}, packagerOptions }: Options,
): Options['manifest'] {
  const scripts = (packagerOptions?.scripts ?? []).map(
    (command, index) => [`script${index}`, command] as const,
  );
  const fields = {
    name: serviceName,
    version: '1.0.0',
    description: `Packaged externals for ${serviceName}`,
    scripts: Object.fromEntries(scripts),
  };
  if (typeof manifest !== 'function') return { ...fields, ...manifest };
  return (generated, artifact) => manifest({ ...generated, ...fields }, artifact);
}
