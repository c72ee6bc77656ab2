import type { ServiceConfig } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';
import type { CompileJob } from './compile-jobs.ts';
import type { FunctionGroup } from './function-groups.ts';
import type { ServiceLayer } from './service-layers.ts';

/**
 * What a build is for:
 * - `package`: zips for the framework to deploy.
 * - `keep`: the same zips, with the output folder kept, for `serverless webpack`.
 * - `invoke`: compiled code for `invoke local`.
 * - `serve`: compiled code for an emulator, which loads every function from one folder.
 */
export type BuildPurpose = 'package' | 'keep' | 'invoke' | 'serve';

/** What one command is to build. */
export interface Build {
  session: Session;
  config: ServiceConfig;
  serviceDir: string;
  outDir: string;
  groups: FunctionGroup[];
  /** Empty for a service without webpack. */
  jobs: CompileJob[];
  /** The name of the layer that this build makes from the packages that its functions share. */
  sharedLayer: string | undefined;
  serviceLayers: ServiceLayer[];
  keepOutput: boolean;
  /** The paths in each staged folder that were checked for secrets when it was packed. */
  checkedPaths: Map<string, string[]>;
  /** The packages that each group's bundle loads, if the group ships no modules. */
  unshippedPackages: Map<string, string[]>;
  /** Each function's handler as we have left it, before later plugins could change it. */
  attachedHandlers: Map<string, string | undefined>;
}

/** The file names of all the zips that a build makes. */
export function zipFilesOf(build: Build): string[] {
  const names = [...build.groups.map(({ name }) => name), ...layerNamesOf(build)];
  return names.map((name) => `${name}.zip`);
}

export function layerNamesOf({ serviceLayers, sharedLayer }: Build): string[] {
  const names = serviceLayers.map(({ name }) => name);
  return sharedLayer === undefined ? names : [...names, sharedLayer];
}
