const skipBuild = {
  'skip-build': { usage: 'Use the output of an earlier `serverless webpack`', type: 'boolean' },
};
const polling = {
  'webpack-use-polling': { usage: 'Poll for changes every so many milliseconds', type: 'string' },
};
const offline = {
  ...skipBuild,
  ...polling,
  'webpack-no-watch': { usage: 'Compile once, and do not watch', type: 'boolean' },
};
const internal = (...lifecycleEvents: string[]) => ({ type: 'entrypoint', lifecycleEvents });

/** The names are serverless-webpack's, since scripts and other plugins refer to them. */
export function defineCommands(): Record<string, object> {
  // The framework merges other plugins' commands into these, so no two may share an object.
  return {
    webpack: {
      usage: 'Package the functions, and keep the output',
      lifecycleEvents: ['webpack'],
      options: { out: { usage: 'The folder to write to', shortcut: 'o', type: 'string' } },
      commands: {
        validate: internal('validate'),
        compile: { ...internal('compile'), commands: { watch: internal('compile') } },
        package: internal('packExternalModules', 'packageModules', 'copyExistingArtifacts'),
      },
    },
    package: { options: { ...skipBuild } },
    deploy: { options: { ...skipBuild } },
    invoke: {
      commands: {
        local: {
          options: {
            ...skipBuild,
            ...polling,
            watch: { usage: 'Invoke again after each change', type: 'boolean' },
          },
        },
      },
    },
    offline: { options: { ...offline }, commands: { start: { options: { ...offline } } } },
  };
}
