import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Options } from '@package-splitter/core';

export interface ProjectFlags {
  config?: string;
  json?: boolean;
}

export interface PackFlags extends ProjectFlags {
  entry?: string[];
  out?: string;
  modules?: Options['modules'];
  format?: Options['format'];
  individually?: boolean;
  target?: Options['target'];
  packager?: Options['packager'];
  only?: string[];
  dev?: boolean;
  pickScript?: string[];
  omitScript?: string[];
  report?: boolean;
  cache?: boolean;
  dryRun?: boolean;
}

export interface SourceFlags extends ProjectFlags {
  from?: string;
  builtDir?: string[];
}

export function repeatable(value: string, before: string[] = []): string[] {
  if (value === '') throw new InvalidArgumentError('It should not be empty.');
  return [...before, value];
}

export function targetOption(): Option {
  const help = 'lambda-x64, lambda-arm64, or os-cpu[-libc] such as linux-arm64-musl';
  return new Option('--target <machine>', help).argParser((value): Options['target'] => {
    if (value === 'lambda-x64' || value === 'lambda-arm64') return value;
    const [, os, cpu, libc] =
      /^(linux|darwin|win32|\w+bsd|aix|sunos|android)-(x64|arm64|arm|ia32|ppc64|s390x|riscv64|loong64)(?:-(glibc|musl))?$/.exec(
        value,
      ) ?? [];
    if (!os) throw new InvalidArgumentError(`Use ${help}.`);
    return { os, cpu, libc: libc === 'glibc' || libc === 'musl' ? libc : undefined };
  });
}

function withProjectFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'the config file (default: package-splitter.config.* in dir)')
    .option('--json', 'print the result as JSON, and nothing else on stdout');
}

/** The flags that say what is split. */
export function withSourceFlags(command: Command): Command {
  return withProjectFlags(command)
    .option('--from <dir>', 'make a package of each folder in it that has a package.json')
    .option('--built-dir <dir>', "the build (default: tsconfig's outDir); repeatable", repeatable);
}

/** The flags that decide what an artifact holds. */
export function withPlanFlags(command: Command): Command {
  const choice = (flags: string, help: string, choices: string): Option =>
    new Option(flags, help).choices(choices.split(' '));
  return withProjectFlags(
    command
      .option('-e, --entry <file>', 'pack what this file or glob reaches; repeatable', repeatable)
      .option('-o, --out <dir>', 'where artifacts go (default: artifacts in dir)')
      .addOption(
        choice('--modules <mode>', 'how node_modules is filled', 'auto install copy trace none'),
      )
      .addOption(choice('--format <format>', 'what is written', 'dir zip tgz'))
      .option('--individually', 'one artifact for each entry')
      .addOption(targetOption())
      .addOption(choice('--packager <name>', 'whose lockfile ships', 'npm yarn pnpm bun'))
      .option('--only <name>', 'make just this artifact, or these by glob; repeatable', repeatable)
      .option('--dev', 'keep devDependencies')
      .option(
        '--pick-script <name>',
        'keep just this script in package.json; repeatable',
        repeatable,
      )
      .option('--omit-script <name>', 'leave this script out; repeatable', repeatable),
  );
}
