import { writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PackageSplitterError, type ErrorCode } from '../../errors/errors.ts';
import { recordIn, stringsIn } from '../../npm/manifest.ts';
import { managerEnvironment } from '../../package-manager/environment.ts';
import { readRcFile, settingsFolders } from '../../package-manager/rc-files.ts';
import { run } from '../../package-manager/run.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { scopeOf, type Destination } from './destination.ts';

interface Request {
  /** Flags go before these, and `operand` after a `--`. */
  command: string[];
  operand?: string;
  to?: Destination;
  failure: { code: ErrorCode; hint: string };
  /** Gives back what npm printed for an E404, and does not throw. */
  mayBeMissing?: boolean;
  /** npm may ask the user for a one-time password. */
  prompts?: boolean;
}

/** The npm CLI, with the project's settings. */
export interface Npm {
  /** npm's settings, less the credentials. */
  config: Record<string, string>;
  /** A new, empty folder. */
  folder(): string;
  run(request: Request): Promise<string>;
}

export async function openNpm({ project, scratch }: Context, otp?: string): Promise<Npm> {
  // In the project npm would read only one of a workspace's two .npmrc files, refuse `config` in a
  // member, and refuse everything where `devEngines` names another manager.
  const cwd = scratch.folder(tmpdir());
  const rcFiles = readRcFile('.npmrc', settingsFolders(project));
  for (const [name, text] of rcFiles) writeFileSync(join(cwd, name), text, { mode: 0o600 });
  writeFileSync(join(cwd, 'package.json'), '{}');
  // Any user of the machine can read a process's arguments.
  const env = { ...managerEnvironment([]), ...(otp && { npm_config_otp: otp }) };
  const secrets = [...rcFiles.map(([, text]) => text), `token=${otp ?? ''}`];
  const common = [
    // With a cache, npm answers from it when the registry cannot be reached.
    `--cache=${join(cwd, 'cache')}`,
    '--offline=false',
    '--update-notifier=false',
    '--logs-max=0',
  ];

  function runNpm({ command, operand, to, failure, mayBeMissing, prompts }: Request) {
    const terminal = prompts && process.stdin.isTTY && process.stderr.isTTY;
    const operands = operand === undefined ? [] : ['--', operand];
    const args = [...command, ...common, ...(to ? registryFlags(to) : []), ...operands];
    const label = `npm ${command[0]}${to ? ` for ${to.name} on ${to.registry}` : ''}`;
    return run(
      { file: 'npm', args, label },
      {
        cwd,
        env,
        config: secrets,
        terminal,
        accept: (stdout) => mayBeMissing === true && isMissing(stdout),
        failure: { ...failure, file: project.manifestFile, absent: 'Install npm.' },
      },
    );
  }

  const failure = { code: 'CONFIG_INVALID', hint: "Correct npm's settings." } as const;
  const listed = await runNpm({ command: ['config', 'list', '--json'], failure });
  const all = recordIn(parseAnswer(listed));
  const config = stringsIn(all) ?? {};
  secrets.push(readText(config.userconfig ?? join(homedir(), '.npmrc')) ?? '');
  // It would hide our own last release.
  if (all['min-release-age']) common.push('--min-release-age=0');
  return { config, folder: () => scratch.folder(cwd), run: runNpm };
}

/** Whether npm's JSON says that the registry has no such thing. */
export function isMissing(stdout: string): boolean {
  try {
    return recordIn(recordIn(JSON.parse(stdout)).error).code === 'E404';
  } catch {
    return false;
  }
}

export function parseAnswer(stdout: string): unknown {
  try {
    return JSON.parse(stdout);
  } catch {
    // The parser's error quotes the text, which may hold a token.
    throw new PackageSplitterError('REGISTRY_FAILED', 'npm was asked for JSON, and gave none.', {
      hint: 'Check that the npm on the PATH works, and that nothing else prints to its stdout.',
    });
  }
}

/** A scope's registry beats `--registry`, and the `scope` setting lends one to every package. */
function registryFlags({ name, registry }: Destination): string[] {
  const scope = scopeOf(name);
  return [
    `--registry=${registry}`,
    '--scope=',
    ...(scope ? [`--${scope}:registry=${registry}`] : []),
  ];
}
