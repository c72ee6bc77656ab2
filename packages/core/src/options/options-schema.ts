import { closest } from 'fastest-levenshtein';
import * as v from 'valibot';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { manifestSchema } from '../npm/manifest.ts';
import { OPERATING_SYSTEMS, PROCESSORS } from '../npm/platform.ts';
import { isPackageName, splitDescriptor } from '../npm/specifier.ts';
import type { Config } from './config.ts';
import type { Plugin } from './hooks.ts';
import type { ManifestFunction, Options } from './options.ts';

const text = v.pipe(v.string(), v.nonEmpty('should not be empty'));
const flag = v.optional(v.boolean());
const count = v.pipe(
  v.number(),
  v.check((value) => Number.isInteger(value) && value > 0, 'should be a whole number above 0'),
);
const descriptor = v.pipe(
  v.string(),
  v.check(
    (value) => isPackageName(splitDescriptor(value).name),
    'should be a package name, or name@range',
  ),
);

const artifactEntries = {
  includeModules: v.optional(
    either(
      v.boolean(),
      closed({
        packagePath: v.optional(text),
        packageLockPath: v.optional(text),
        nodeModulesRelativeDir: v.optional(v.string()),
        forceInclude: list(descriptor),
        forceExclude: list(text),
      }),
    ),
  ),
  packager: v.optional(v.picklist(['npm', 'yarn', 'pnpm', 'bun'])),
  packagerOptions: v.optional(
    closed({
      scripts: list(text),
      noInstall: flag,
      ignoreScripts: flag,
      ignoreLockfile: flag,
      production: flag,
      lockFile: v.optional(text),
      copyPackageSectionNames: list(text),
      noFrozenLockfile: flag,
      noNonInteractive: flag,
      networkConcurrency: v.optional(count),
      args: list(v.string()),
    }),
  ),
  modules: v.optional(v.picklist(['auto', 'install', 'copy', 'trace', 'none'])),
  trace: v.optional(
    closed({
      include: list(text),
      ignores: list(text),
      allowMissing: v.optional(either(v.array(text), v.record(text, v.array(text)))),
      keepWhole: list(text),
      dynamic: v.optional(
        closed({ bail: flag, resolutions: v.optional(v.record(text, v.array(text))) }),
      ),
    }),
  ),
  versionConflicts: v.optional(v.picklist(['error', 'warn', 'highest'])),
  manifest: v.optional(
    either(
      v.custom<ManifestFunction>(
        (value) => typeof value === 'function',
        'should be an object or a function',
      ),
      manifestSchema,
    ),
  ),
  include: list(either(text, closed({ from: text, to: v.string() }))),
  exclude: list(v.union([text, v.instance(RegExp)])),
  target: v.optional(
    either(
      v.picklist(['lambda-x64', 'lambda-arm64']),
      closed({
        os: v.optional(v.picklist(OPERATING_SYSTEMS)),
        cpu: v.optional(v.picklist(PROCESSORS)),
        libc: v.optional(v.picklist(['glibc', 'musl'])),
      }),
    ),
  ),
  format: v.optional(v.picklist(['dir', 'zip', 'tgz'])),
  verify: v.optional(v.union([v.boolean(), v.literal('load')])),
  plugins: list(
    v.custom<Plugin>(
      (value) => isRecord(value) && typeof value.apply === 'function',
      'should be an object with an apply(hooks) method',
    ),
  ),
};

const globs = v.union([text, v.array(text)]);
const packageSchema = closed({
  name: text,
  entries: v.optional(
    either(v.pipe(v.array(text), v.nonEmpty('should not be empty')), v.record(text, text)),
  ),
  dependsOn: list(text),
  peers: list(text),
  manifest: artifactEntries.manifest,
  include: artifactEntries.include,
  builtDir: v.optional(globs),
});

const optionEntries = {
  ...artifactEntries,
  individually: flag,
  artifacts: v.optional(v.record(text, closed({ ...artifactEntries, entries: list(text) }))),
  only: v.optional(v.pipe(v.array(text), v.nonEmpty('should not be empty'))),
  layer: v.optional(closed({ name: text, packages: list(text) })),
  outDir: v.optional(text),
  cache: v.optional(v.union([v.boolean(), text])),
  report: v.optional(v.union([v.boolean(), text])),
  concurrency: v.optional(count),
  watch: flag,
  packages: v.optional(
    either(
      v.pipe(v.array(packageSchema), v.nonEmpty('should not be empty')),
      closed({ from: text, builtDir: v.optional(globs) }),
    ),
  ),
  builtDir: v.optional(globs),
  publish: v.optional(
    closed({
      bump: v.optional(text),
      max: flag,
      tag: v.optional(text),
      registry: v.optional(text),
      access: v.optional(v.picklist(['public', 'restricted'])),
      provenance: flag,
      mirrorTo: v.optional(text),
    }),
  ),
};
const optionsSchema = closed(optionEntries);

const configSchema = closed({
  ...optionEntries,
  entry: v.optional(either(globs, v.record(text, globs))),
  pickScripts: list(text),
  omitScripts: list(text),
});

/** Refuses unknown keys and wrong types, all at once. */
export function checkOptions(options: unknown): Options {
  return check(optionsSchema, options);
}

/** The same for a project with no bundler. `file` is where the options were read. */
export function checkConfig(config: unknown, file?: string): Config {
  return check(configSchema, config, file);
}

function check<Schema extends v.GenericSchema>(schema: Schema, input: unknown, file?: string) {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  throw invalidOptions(result.issues.map(describeIssue), file);
}

export function invalidOptions(problems: string[], file?: string): PackageSplitterError {
  const message = ['The options are not valid:', ...problems].join('\n  ');
  return new PackageSplitterError('INVALID_OPTIONS', message, {
    file,
    hint: 'Correct them. docs/options.md in the package lists every option.',
  });
}

function describeIssue(issue: v.GenericIssue): string {
  const where = `options${(issue.path ?? []).map(({ key }) => `.${String(key)}`).join('')}`;
  if (!issue.message.startsWith('Invalid')) return `${where} ${issue.message}.`;
  return `${where} should be ${issue.expected}, but is ${issue.received}.`;
}

function list<Item extends v.GenericSchema>(item: Item) {
  return v.optional(v.array(item));
}

/** A union whose errors are those of the branch that was meant, not of both. */
function either<Plain extends v.GenericSchema, Shape extends v.GenericSchema>(
  plain: Plain,
  shape: Shape,
) {
  return v.lazy((value) => (isRecord(value) ? shape : plain));
}

/** An object that reports each unknown key with the nearest known one. */
function closed<Entries extends v.ObjectEntries>(entries: Entries) {
  const known = Object.keys(entries);
  const shape = v.pipe(
    v.looseObject(entries, (issue) => (issue.path ? 'is missing' : 'should be an object')),
    v.rawCheck(({ dataset: { value }, addIssue }) => {
      if (!isRecord(value)) return;
      for (const key of Object.keys(value).filter((name) => !known.includes(name))) {
        addIssue({
          message: `is not an option; the nearest is "${closest(key, known)}"`,
          path: [{ type: 'unknown', origin: 'key', input: value, key, value: value[key] }],
        });
      }
    }),
  );
  return v.lazy((value) => (Array.isArray(value) ? v.never('should be an object') : shape));
}
