import { delimiter, join } from 'node:path';
import { hideCredentials } from '../errors/redact.ts';
import { ancestors } from '../project/disk.ts';
import { steersInstall } from './rc-files.ts';

const SETTING = /^(?:npm_config|pnpm_config|yarn|bun_config)_(.+)$/i;
const SECRET_NAME = /token|secret|password|auth/i;

/**
 * This process's environment, without what would change an install in silence: `npm run` exports
 * its own flags, and an inherited `dry_run` makes `npm ci` succeed with nothing installed.
 * `binFolders` are searched first, through their node_modules/.bin and those above them.
 */
export function managerEnvironment(
  binFolders: string[],
  { install = true } = {},
): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => passes(name)));
  if (install) delete env.NODE_ENV;
  // Plug'n'Play would make every child resolve against the project.
  env.NODE_OPTIONS &&= env.NODE_OPTIONS.replace(
    /--[\w-]+[ =](?:"[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g,
    '',
  );
  const path = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const bins = binFolders.flatMap(ancestors).map((dir) => join(dir, 'node_modules', '.bin'));
  env[path] = [...new Set(bins), env[path]].join(delimiter);
  return env;
}

/** Hides credentials in a program's output. `config` is the settings that it was given. */
export function redact(output: string, config: Iterable<string> = []): string {
  const settings = [...config].join('\n');
  const secrets = [
    ...Object.entries(process.env).flatMap(([name, value = '']) =>
      SECRET_NAME.test(name) || isCredentialVariable(settings, name) ? value : [],
    ),
    ...[...settings.matchAll(/(?:token|password|_auth|ident)"?\s*[=:]\s*["']?([^\s"',]+)/gi)].map(
      (match) => match[1] ?? '',
    ),
  ];
  const text = secrets
    .filter((secret) => secret.length >= 6)
    // One secret may be a part of another.
    .toSorted((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), output);
  return hideCredentials(text).replace(/(?<=\/\/)[^\s/@]*:[^\s/@]+@/g, '***@');
}

function isCredentialVariable(settings: string, name: string): boolean {
  return settings.split('\n').some((line) => SECRET_NAME.test(line) && line.includes(`{${name}`));
}

function passes(variable: string): boolean {
  const setting = SETTING.exec(variable)?.[1];
  if (setting === undefined) return !/^(?:npm_package_|npm_lifecycle_|INIT_CWD$)/.test(variable);
  // In lower case these come from the flags of `npm run`; in upper case the user has set them.
  if (/^(?:ignore|allow)_scripts$/.test(setting)) return false;
  return !steersInstall(setting) && !/^(?:local_prefix|argv)$/i.test(setting);
}
