import schema from '../../../../schema.json' with { type: 'json' };
import type { Serverless } from '../framework/types.ts';

const { properties } = schema;

/** Options that the service's own settings decide, with what to use instead. */
export const DECIDED: Record<string, string> = {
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

/** What only the whole service can set. */
export const SERVICE_WIDE = ['layer', 'report', 'cache', 'concurrency'];

const CLI_ONLY = ['entry', 'pickScripts', 'omitScripts', '$schema'];

export const NESTED_KEYS = {
  includeModules: properties.includeModules.anyOf.flatMap((one) =>
    Object.keys(one.properties ?? {}),
  ),
  packagerOptions: Object.keys(properties.packagerOptions.properties),
};

export function defineSchema({ configSchemaHandler, service }: Serverless): void {
  configSchemaHandler.defineCustomProperties({
    properties: { packageSplitter: optionsSchema([], { compileOnce: { type: 'boolean' } }) },
  });
  configSchemaHandler.defineFunctionProperties(service.provider.name, {
    properties: {
      entrypoint: { type: 'string' },
      allowCustomRuntime: { type: 'boolean' },
      packageSplitter: optionsSchema(SERVICE_WIDE, {}),
    },
  });
}

function optionsSchema(without: string[], more: object): object {
  const flagOrPath = { anyOf: [{ type: 'boolean' }, { type: 'string' }] };
  const all = {
    ...properties,
    // The framework's validator refuses a list of types.
    report: flagOrPath,
    cache: flagOrPath,
    // A serverless.js may hold functions and RegExps here, which the core checks.
    manifest: {},
    exclude: { type: 'array' },
    plugins: { type: 'array' },
    ...more,
  };
  const dropped = [...CLI_ONLY, ...Object.keys(DECIDED), ...without];
  return structuredClone({
    type: 'object',
    properties: Object.fromEntries(Object.entries(all).filter(([key]) => !dropped.includes(key))),
    additionalProperties: false,
  });
}
