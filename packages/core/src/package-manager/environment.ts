import { delimiter, join } from 'node:path';
import { hideCredentials } from '../errors/redact.ts';
import { ancestors } from '../project/disk.ts';
import { isDecidedByPlan } from './rc-files.ts';

/** A variable that holds a manager's setting. The group is the setting's name. */
const SETTING_VARIABLE = /^(?:npm_config|pnpm_config|yarn|bun_config)_(.+)$/i;
/** A variable in which a manager describes the script that it is running. */
const RUNNING_SCRIPT_VARIABLE = /^(?:npm_package_|npm_lifecycle_|INIT_CWD$)/;
/** A Node flag that loads Plug'n'Play, such as `--require /app/.pnp.cjs`, quoted or not. */
const PNP_FLAG = /--[\w-]+[ =](?:"[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g;

const SECRET_NAME = /token|secret|password|auth/i;
/** A credential in a settings file of any format. The group is its value. */
const CREDENTIAL_SETTING = /(?:token|password|_auth|ident)"?\s*[=:]\s*["']?([^\s"',]+)/gi;
/** The `user:password@` of a URL. */
const URL_CREDENTIALS = /(?<=\/\/)[^\s/@]*:[^\s/@]+@/g;
/** Hiding a shorter value, such as `true`, would garble ordinary output. */
const MIN_SECRET_LENGTH = 6;

/**
 * Copies this process's environment for a package manager or a script, without the variables that
 * would silently change an install. For example, `npm run` exports its own flags, and an inherited
 * `dry_run` makes `npm ci` succeed with nothing installed.
 *
 * The PATH starts with the node_modules/.bin of each of `binFolders` and of the folders above them.
 * NODE_ENV changes what a manager installs, so it is kept only with `install: false`.
 */
export function createManagerEnvironment(
  binFolders: string[],
  { install = true } = {},
): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
  if (install) delete env.NODE_ENV;
  // Plug'n'Play would make every child process resolve its imports against the project.
  if (env.NODE_OPTIONS) env.NODE_OPTIONS = env.NODE_OPTIONS.replace(PNP_FLAG, '');
  const pathVariable = findPathVariable(env);
  const binDirs = binFolders.flatMap(ancestors).map((dir) => join(dir, 'node_modules', '.bin'));
  env[pathVariable] = [...new Set(binDirs), env[pathVariable]].join(delimiter);
  return env;
}

/** Finds how `env` spells PATH. On Windows, that is usually `Path`. */
export function findPathVariable(env: NodeJS.ProcessEnv): string {
  return Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
}

/** Hides credentials in a program's output. `config` is the text of its settings files. */
export function redact(output: string, config: Iterable<string> = []): string {
  let text = output;
  for (const secret of findSecrets([...config].join('\n'))) text = text.replaceAll(secret, '***');
  return hideCredentials(text).replace(URL_CREDENTIALS, '***@');
}

function isInherited(variable: string): boolean {
  const setting = SETTING_VARIABLE.exec(variable)?.[1];
  if (setting === undefined) return !RUNNING_SCRIPT_VARIABLE.test(variable);
  // `npm run` exports this one from the user's settings, and `npm ci` refuses it as a variable.
  if (setting === 'allow_scripts') return false;
  const describesOuterRun = /^(?:local_prefix|argv)$/i.test(setting);
  return !isDecidedByPlan(setting) && !describesOuterRun;
}

/** Finds the secrets in the environment and in the settings. */
function findSecrets(settingsText: string): string[] {
  const variableSecrets = Object.entries(process.env)
    .filter(([name]) => SECRET_NAME.test(name) || isUsedAsCredential(name, settingsText))
    .map(([, secret = '']) => secret);
  const settingSecrets = [...settingsText.matchAll(CREDENTIAL_SETTING)].map(
    ([, secret = '']) => secret,
  );
  const secrets = [...variableSecrets, ...settingSecrets].filter(
    (secret) => secret.length >= MIN_SECRET_LENGTH,
  );
  // The longest comes first, because one secret may be a part of another.
  return secrets.toSorted((left, right) => right.length - left.length);
}

/** Whether the settings have a line such as `_authToken=${VARIABLE}`. */
function isUsedAsCredential(variable: string, settingsText: string): boolean {
  return settingsText
    .split('\n')
    .some((line) => SECRET_NAME.test(line) && line.includes(`{${variable}`));
}
