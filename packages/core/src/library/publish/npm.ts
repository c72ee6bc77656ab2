import { writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PackageSplitterError, type ErrorCode } from '../../errors/errors.ts';
import { recordIn, stringsIn } from '../../npm/manifest.ts';
import { createManagerEnvironment } from '../../package-manager/environment.ts';
import { readRcFile, listSettingsFolders } from '../../package-manager/rc-files.ts';
import { run } from '../../package-manager/run.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { scopeOf, type Destination } from './destination.ts';

/** The npm CLI, with the project's settings. */
export interface Npm {
  /** npm's settings, without the credentials. */
  config: Record<string, string>;
  /** Creates an empty temporary folder. */
  createFolder(): string;
  /** Runs npm, and returns what it printed to stdout. */
  run(request: NpmRequest): Promise<string>;
}

interface NpmRequest {
  /** npm's command and that command's flags. */
  command: string[];
  /** The package or file to act on. It follows a `--`, so that npm never reads it as a flag. */
  operand?: string;
  destination?: Destination;
  failure: { code: ErrorCode; hint: string };
  /** If npm fails with E404, its output is returned and no error is thrown. */
  acceptNotFound?: boolean;
  /** npm may ask the user for a one-time password, so it gets the terminal if there is one. */
  mayPrompt?: boolean;
}

/** What all the runs of npm have in common. */
interface NpmSetup {
  cwd: string;
  env: NodeJS.ProcessEnv;
  flags: string[];
  /** The texts of settings files, whose credentials must not reach a message. */
  secretTexts: string[];
  /** The file that an error names. */
  manifestFile: string;
}

export async function openNpm(context: Context, otp?: string): Promise<Npm> {
  const setup = prepareSetup(context, otp);
  const answer = await runNpm(setup, {
    command: ['config', 'list', '--json'],
    failure: { code: 'CONFIG_INVALID', hint: "Correct npm's settings." },
  });
  const npmSettings = recordIn(parseJsonAnswer(answer));
  const config = stringsIn(npmSettings) ?? {};
  const userNpmrc = readText(config.userconfig ?? join(homedir(), '.npmrc'));
  setup.secretTexts.push(userNpmrc ?? '');
  // A minimum age would hide our own last release from us.
  if (npmSettings['min-release-age']) setup.flags.push('--min-release-age=0');
  return {
    config,
    createFolder: () => context.scratch.folder(setup.cwd),
    run: (request) => runNpm(setup, request),
  };
}

/** Whether npm's JSON output says that the registry answered with 404. */
export function isNotFoundAnswer(stdout: string): boolean {
  try {
    const { error } = recordIn(JSON.parse(stdout));
    return recordIn(error).code === 'E404';
  } catch {
    return false;
  }
}

export function parseJsonAnswer(stdout: string): unknown {
  try {
    return JSON.parse(stdout);
  } catch {
    // The parser's error is not passed on, because it quotes the text, which may hold a token.
    throw new PackageSplitterError('REGISTRY_FAILED', 'npm was asked for JSON, and gave none.', {
      hint: 'Check that the npm on the PATH works, and that nothing else prints to its stdout.',
    });
  }
}

/**
 * npm runs in a temporary folder that has a copy of the project's settings. In the project itself,
 * npm would read only one of a workspace's two .npmrc files, would refuse `npm config` in a member,
 * and would refuse every command if `devEngines` names another package manager.
 */
function prepareSetup({ project, scratch }: Context, otp: string | undefined): NpmSetup {
  const cwd = scratch.folder(tmpdir());
  const rcFiles = readRcFile('.npmrc', listSettingsFolders(project));
  for (const [name, text] of rcFiles) writeFileSync(join(cwd, name), text, { mode: 0o600 });
  writeFileSync(join(cwd, 'package.json'), '{}');

  const env = { ...createManagerEnvironment([]) };
  // The password is not an argument, because any user of the machine can read those.
  if (otp) env.npm_config_otp = otp;
  return {
    cwd,
    env,
    flags: [
      // The cache starts empty, or npm would answer from it when the registry cannot be reached.
      `--cache=${join(cwd, 'cache')}`,
      '--offline=false',
      '--update-notifier=false',
      '--logs-max=0',
    ],
    // The password is written as a setting, so that it is redacted like the tokens in the files.
    secretTexts: [...rcFiles.map(([, text]) => text), `token=${otp ?? ''}`],
    manifestFile: project.manifestFile,
  };
}

function runNpm(setup: NpmSetup, request: NpmRequest): Promise<string> {
  const { command, operand, destination, failure, acceptNotFound, mayPrompt } = request;
  const args = [...command, ...setup.flags];
  if (destination) args.push(...buildRegistryFlags(destination));
  if (operand !== undefined) args.push('--', operand);
  const label = destination
    ? `npm ${command[0]} for ${destination.name} on ${destination.registry}`
    : `npm ${command[0]}`;
  return run(
    { file: 'npm', args, label },
    {
      cwd: setup.cwd,
      env: setup.env,
      config: setup.secretTexts,
      terminal: mayPrompt && process.stdin.isTTY && process.stderr.isTTY,
      accept: (stdout) => acceptNotFound === true && isNotFoundAnswer(stdout),
      failure: { ...failure, file: setup.manifestFile, absent: 'Install npm.' },
    },
  );
}

/**
 * `--registry` alone is not enough. A scope's registry takes precedence over it, and the `scope`
 * setting applies that scope's registry to every package, so both are overridden too.
 */
function buildRegistryFlags({ name, registry }: Destination): string[] {
  const flags = [`--registry=${registry}`, '--scope='];
  const scope = scopeOf(name);
  if (scope) flags.push(`--${scope}:registry=${registry}`);
  return flags;
}
