import type { CliOptions, Serverless } from './framework/types.ts';

/** What a webpack config can know of the service. It is filled before the config loads. */
export interface Lib {
  /** One entry for each handler file: `src/a.handler` gives `{ 'src/a': './src/a.ts' }`. */
  entries: Record<string, string>;
  /** `isLocal` is set for `invoke local` and serverless-offline. */
  webpack: { isLocal: boolean };
  /** The command line's options. */
  options: CliOptions;
  /** `undefined` where the config is loaded by something other than the framework. */
  serverless: Serverless | undefined;
}

export const lib: Lib = {
  entries: {},
  webpack: { isLocal: false },
  options: {},
  serverless: undefined,
};

let lastUse: Promise<unknown> = Promise.resolve();

/**
 * Fills `lib`, and keeps it so until `work` has ended. Serverless 4 runs the services of a composed
 * deployment side by side in one process, where they would otherwise see each other's entries.
 */
export function withLib<Result>(
  { webpack, ...fields }: Lib,
  work: () => Promise<Result> | Result,
): Promise<Result> {
  const use = lastUse.then(() => {
    Object.assign(lib, fields);
    Object.assign(lib.webpack, webpack);
    return work();
  });
  lastUse = use.catch(() => undefined);
  return use;
}
