const SKIP_BUILD_OPTION = {
  'skip-build': { usage: 'Use the output of an earlier `serverless webpack`', type: 'boolean' },
};
const POLLING_OPTION = {
  'webpack-use-polling': { usage: 'Poll for changes every so many milliseconds', type: 'string' },
};
const OFFLINE_OPTIONS = {
  ...SKIP_BUILD_OPTION,
  ...POLLING_OPTION,
  'webpack-no-watch': { usage: 'Compile once, and do not watch', type: 'boolean' },
};

/** The names are those of serverless-webpack, since scripts and other plugins refer to them. */
export function defineCommands(): Record<string, object> {
  // The framework merges other plugins' commands into these objects, so each gets its own copy of
  // the options.
  return {
    webpack: {
      usage: 'Package the functions, and keep the output',
      lifecycleEvents: ['webpack'],
      options: { out: { usage: 'The folder to write to', shortcut: 'o', type: 'string' } },
      commands: {
        validate: defineStep('validate'),
        compile: { ...defineStep('compile'), commands: { watch: defineStep('compile') } },
        package: defineStep('packExternalModules', 'packageModules', 'copyExistingArtifacts'),
      },
    },
    package: { options: { ...SKIP_BUILD_OPTION } },
    deploy: { options: { ...SKIP_BUILD_OPTION } },
    invoke: {
      commands: {
        local: {
          options: {
            ...SKIP_BUILD_OPTION,
            ...POLLING_OPTION,
            watch: { usage: 'Invoke again after each change', type: 'boolean' },
          },
        },
      },
    },
    offline: {
      options: { ...OFFLINE_OPTIONS },
      commands: { start: { options: { ...OFFLINE_OPTIONS } } },
    },
  };
}

/** A command that plugins can spawn and hook, but that users cannot run. */
function defineStep(...lifecycleEvents: string[]): object {
  return { type: 'entrypoint', lifecycleEvents };
}
