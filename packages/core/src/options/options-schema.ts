import * as v from 'valibot';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { manifestSchema } from '../npm/manifest.ts';
import { OPERATING_SYSTEMS, PROCESSORS } from '../npm/platform.ts';
import { isPackageName, splitDescriptor } from '../npm/specifier.ts';
import type { Config } from './config.ts';
import type { Plugin } from './hooks.ts';
import type { ManifestFunction, Options } from './options.ts';
import { closedObject, nonEmptyList, optionalList, simpleOrObject } from './schema-builders.ts';

const NODE_VERSION = /^v?[1-9]\d{0,2}(?:\.(?:0|[1-9]\d{0,2})){0,2}$/;

const text = v.pipe(v.string(), v.nonEmpty('should not be empty'));
const command = v.pipe(
  v.string(),
  v.check((input) => input.trim() !== '', 'should not be empty'),
  v.excludes('\0', 'should not hold a NUL character'),
);
const optionalFlag = v.optional(v.boolean());
const positiveInteger = v.pipe(
  v.number(),
  v.check((input) => Number.isInteger(input) && input > 0, 'should be a whole number above 0'),
);
const nodeVersion = v.custom<number | string>(
  (input) => (typeof input === 'string' ? NODE_VERSION.test(input) : v.is(positiveInteger, input)),
  "should be a major version such as 22, or a text such as '22.11.0'",
);
const packageDescriptor = v.pipe(
  v.string(),
  v.check(
    (input) => isPackageName(splitDescriptor(input).name),
    'should be a package name, or name@range',
  ),
);

/** The options that can be set for all artifacts, and also for a single one. */
const artifactFields = {
  includeModules: v.optional(
    simpleOrObject(
      v.boolean(),
      closedObject({
        packagePath: v.optional(text),
        packageLockPath: v.optional(text),
        nodeModulesRelativeDir: v.optional(v.string()),
        forceInclude: optionalList(packageDescriptor),
        forceExclude: optionalList(text),
      }),
    ),
  ),
  packager: v.optional(v.picklist(['npm', 'yarn', 'pnpm', 'bun'])),
  packagerOptions: v.optional(
    closedObject({
      scripts: optionalList(text),
      noInstall: optionalFlag,
      ignoreScripts: optionalFlag,
      ignoreLockfile: optionalFlag,
      production: optionalFlag,
      lockFile: v.optional(text),
      copyPackageSectionNames: optionalList(text),
      noFrozenLockfile: optionalFlag,
      noNonInteractive: optionalFlag,
      networkConcurrency: v.optional(positiveInteger),
      args: optionalList(v.string()),
    }),
  ),
  modules: v.optional(v.picklist(['auto', 'install', 'copy', 'trace', 'none'])),
  trace: v.optional(
    closedObject({
      include: optionalList(text),
      ignores: optionalList(text),
      allowMissing: v.optional(simpleOrObject(v.array(text), v.record(text, v.array(text)))),
      keepWhole: optionalList(text),
      dynamic: v.optional(
        closedObject({
          bail: optionalFlag,
          resolutions: v.optional(v.record(text, v.array(text))),
        }),
      ),
    }),
  ),
  versionConflicts: v.optional(v.picklist(['error', 'warn', 'highest'])),
  manifest: v.optional(
    simpleOrObject(
      v.custom<ManifestFunction>(
        (input) => typeof input === 'function',
        'should be an object or a function',
      ),
      manifestSchema,
    ),
  ),
  include: optionalList(simpleOrObject(text, closedObject({ from: text, to: v.string() }))),
  exclude: optionalList(v.union([text, v.instance(RegExp)])),
  target: v.optional(
    simpleOrObject(
      v.picklist(['lambda-x64', 'lambda-arm64']),
      closedObject({
        os: v.optional(v.picklist(OPERATING_SYSTEMS)),
        cpu: v.optional(v.picklist(PROCESSORS)),
        libc: v.optional(v.picklist(['glibc', 'musl'])),
      }),
    ),
  ),
  node: v.optional(
    closedObject({
      version: v.optional(nodeVersion),
      options: v.optional(v.union([v.string(), v.array(v.string())])),
    }),
  ),
  format: v.optional(v.picklist(['dir', 'zip', 'tgz'])),
  verify: v.optional(
    simpleOrObject(
      v.union([v.boolean(), v.literal('load')], "should be true, false, 'load' or { run }"),
      closedObject({
        run: v.optional(v.lazy((input) => (Array.isArray(input) ? v.array(command) : command))),
        timeout: v.optional(positiveInteger),
      }),
    ),
  ),
  plugins: optionalList(
    v.custom<Plugin>(
      (input) => isRecord(input) && typeof input.apply === 'function',
      'should be an object with an apply(hooks) method',
    ),
  ),
};

const textOrList = v.union([text, v.array(text)]);

/** An entry of the `packages` option. */
const packageSchema = closedObject({
  name: text,
  entries: v.optional(simpleOrObject(nonEmptyList(text), v.record(text, text))),
  dependsOn: optionalList(text),
  peers: optionalList(text),
  manifest: artifactFields.manifest,
  include: artifactFields.include,
  builtDir: v.optional(textOrList),
});

const optionFields = {
  ...artifactFields,
  individually: optionalFlag,
  artifacts: v.optional(
    v.record(text, closedObject({ ...artifactFields, entries: optionalList(text) })),
  ),
  only: v.optional(nonEmptyList(text)),
  layer: v.optional(closedObject({ name: text, packages: optionalList(text) })),
  outDir: v.optional(text),
  cache: v.optional(v.union([v.boolean(), text])),
  report: v.optional(v.union([v.boolean(), text])),
  concurrency: v.optional(positiveInteger),
  watch: optionalFlag,
  packages: v.optional(
    simpleOrObject(
      nonEmptyList(packageSchema),
      closedObject({ from: text, builtDir: v.optional(textOrList) }),
    ),
  ),
  builtDir: v.optional(textOrList),
  publish: v.optional(
    closedObject({
      bump: v.optional(text),
      max: optionalFlag,
      tag: v.optional(text),
      registry: v.optional(text),
      access: v.optional(v.picklist(['public', 'restricted'])),
      provenance: optionalFlag,
      mirrorTo: v.optional(text),
    }),
  ),
};
const optionsSchema = closedObject(optionFields);

const configSchema = closedObject({
  ...optionFields,
  entry: v.optional(simpleOrObject(textOrList, v.record(text, textOrList))),
  pickScripts: optionalList(text),
  omitScripts: optionalList(text),
});

/** Checks the options of a plugin. One error lists every unknown key and wrong type. */
export function checkOptions(options: unknown): Options {
  return checkAgainst(optionsSchema, options);
}

/** Like `checkOptions`, for a project with no bundler. `file` is the config file, if any. */
export function checkConfig(config: unknown, file?: string): Config {
  return checkAgainst(configSchema, config, file);
}

/** Creates the error for options that are not valid. Each problem is a sentence. */
export function invalidOptionsError(problems: string[], file?: string): PackageSplitterError {
  const message = ['The options are not valid:', ...problems].join('\n  ');
  return new PackageSplitterError('INVALID_OPTIONS', message, {
    file,
    hint: 'Correct them. docs/options.md in the package lists every option.',
  });
}

function checkAgainst<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  file?: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  throw invalidOptionsError(result.issues.map(describeIssue), file);
}

function describeIssue(issue: v.GenericIssue): string {
  const keys = (issue.path ?? []).map(({ key }) => String(key));
  const optionPath = ['options', ...keys].join('.');
  // Valibot's default messages start with "Invalid". Ours are written to follow the option's path.
  const hasDefaultMessage = issue.message.startsWith('Invalid');
  if (!hasDefaultMessage) return `${optionPath} ${issue.message}.`;
  return `${optionPath} should be ${issue.expected}, but is ${issue.received}.`;
}
