import schema from '../../../../schema.json' with { type: 'json' };
import type { Serverless } from '../framework/types.ts';

/** The options that a service may not set, each with the advice that the error gives. */
export const REFUSED_OPTIONS: Record<string, string> = {
  individually: 'use package.individually',
  artifacts: "use each function's packageSplitter",
  only: 'use `deploy function`',
  format: 'the framework takes zips',
  outDir: 'use --package, or `serverless webpack --out`',
  watch: 'nothing is packed while watching',
  packages: 'use the `split` command',
  builtDir: 'use the `split` command',
  publish: 'use the `publish` command',
};

/** The options that the service may set, but a function may not. */
export const SERVICE_WIDE_OPTIONS = ['layer', 'report', 'cache', 'concurrency'];

const CLI_ONLY_OPTIONS = ['entry', 'pickScripts', 'omitScripts', '$schema'];

/** The keys that each of these two options may hold. */
export const NESTED_KEYS = {
  includeModules: schema.properties.includeModules.anyOf.flatMap((alternative) =>
    Object.keys(alternative.properties ?? {}),
  ),
  packagerOptions: Object.keys(schema.properties.packagerOptions.properties),
};

/** Tells the framework's validator of the settings that this plugin adds. */
export function defineSchema({ configSchemaHandler, service }: Serverless): void {
  configSchemaHandler.defineCustomProperties({
    properties: {
      packageSplitter: createOptionsSchema({ add: { compileOnce: { type: 'boolean' } } }),
    },
  });
  configSchemaHandler.defineFunctionProperties(service.provider.name, {
    properties: {
      entrypoint: { type: 'string' },
      allowCustomRuntime: { type: 'boolean' },
      packageSplitter: createOptionsSchema({ omit: SERVICE_WIDE_OPTIONS }),
    },
  });
}

function createOptionsSchema({ add = {}, omit = [] }: { add?: object; omit?: string[] }): object {
  const flagOrPath = { anyOf: [{ type: 'boolean' }, { type: 'string' }] };
  const properties = {
    ...schema.properties,
    // The framework's validator refuses a list of types.
    report: flagOrPath,
    cache: flagOrPath,
    node: { type: 'object' },
    // A serverless.js may hold functions and RegExps in these, so the core checks them instead.
    manifest: {},
    exclude: { type: 'array' },
    plugins: { type: 'array' },
    ...add,
  };
  const omittedKeys = [...CLI_ONLY_OPTIONS, ...Object.keys(REFUSED_OPTIONS), ...omit];
  const keptEntries = Object.entries(properties).filter(([key]) => !omittedKeys.includes(key));
  return structuredClone({
    type: 'object',
    properties: Object.fromEntries(keptEntries),
    additionalProperties: false,
  });
}
