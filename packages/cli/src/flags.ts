import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Options } from '@package-splitter/core';
import { createTargetOption } from './target-flag.ts';

export interface ProjectFlags {
  config?: string;
  json?: boolean;
}

interface RunFlags {
  run?: string[];
  runTimeout?: number;
}

export interface PackFlags extends ProjectFlags, RunFlags {
  entry?: string[];
  out?: string;
  modules?: Options['modules'];
  format?: Options['format'];
  individually?: boolean;
  target?: Options['target'];
  node?: string;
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

export interface SplitFlags extends SourceFlags {
  out?: string;
  format?: 'dir' | 'tgz';
}

export interface VerifyFlags extends RunFlags {
  entry?: string[];
  target?: Options['target'];
  node?: string;
  provided?: string[];
  layer?: string;
  load?: boolean;
  json?: boolean;
}

const MODULES_MODES = ['auto', 'install', 'copy', 'trace', 'none'];
const PACKAGERS = ['npm', 'yarn', 'pnpm', 'bun'];

export function addPackFlags(command: Command): void {
  addPlanFlags(command);
  addRunFlags(command);
  command
    .option('--report', 'write report.json and report.html beside the artifacts')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--dry-run', 'print the plan, and write nothing');
}

/** Adds the flags that decide what an artifact holds. */
export function addPlanFlags(command: Command): void {
  command
    .addOption(createListOption('-e, --entry <file>', 'pack what this file or glob reaches'))
    .option('-o, --out <dir>', 'where artifacts go (default: artifacts in dir)')
    .addOption(new Option('--modules <mode>', 'how node_modules is filled').choices(MODULES_MODES))
    .addOption(createFormatOption(['dir', 'zip', 'tgz']))
    .option('--individually', 'one artifact for each entry')
    .addOption(createTargetOption())
    .addOption(createNodeOption())
    .addOption(new Option('--packager <name>', 'whose lockfile ships').choices(PACKAGERS))
    .addOption(createListOption('--only <name>', 'make just this artifact, or these by glob'))
    .option('--dev', 'keep devDependencies')
    .addOption(createListOption('--pick-script <name>', 'keep just this script in package.json'))
    .addOption(createListOption('--omit-script <name>', 'leave this script out'));
  addProjectFlags(command);
}

export function addVerifyFlags(command: Command): void {
  const entryHelp = 'a file or glob that is run (default: main and bin, else all)';
  const providedHelp = 'a package, or glob, that the runtime supplies';
  command
    .addOption(createListOption('-e, --entry <file>', entryHelp))
    .addOption(createTargetOption())
    .addOption(createNodeOption())
    .addOption(createListOption('--provided <name>', providedHelp))
    .option('--layer <path>', 'the Lambda layer that it runs with')
    .option('--load', 'also load each entry, which runs its code')
    .addOption(createJsonOption());
  addRunFlags(command);
}

function addRunFlags(command: Command): void {
  command
    .addOption(createListOption('--run <command>', 'run this in a copy, and report what it misses'))
    .option('--run-timeout <ms>', 'how long each command may take (default: 60000)', parseTimeout);
}

function parseTimeout(argument: string): number {
  if (/^[1-9]\d*$/.test(argument)) return Number(argument);
  throw new InvalidArgumentError('It should be a whole number of milliseconds, above 0.');
}

export function addSplitFlags(command: Command): void {
  addSourceFlags(command);
  command
    .option('-o, --out <dir>', 'where packages go (default: artifacts in dir)')
    .addOption(createFormatOption(['dir', 'tgz']));
}

/** Adds the flags that say what is split. */
export function addSourceFlags(command: Command): void {
  addProjectFlags(command);
  command
    .option('--from <dir>', 'make a package of each folder in it that has a package.json')
    .addOption(createListOption('--built-dir <dir>', "the build (default: tsconfig's outDir)"));
}

function addProjectFlags(command: Command): void {
  command
    .option('-c, --config <file>', 'the config file (default: package-splitter.config.* in dir)')
    .addOption(createJsonOption());
}

function createNodeOption(): Option {
  return new Option('--node <major>', 'the version of Node that will run it');
}

function createJsonOption(): Option {
  return new Option('--json', 'print the result as JSON, and nothing else on stdout');
}

function createFormatOption(formats: string[]): Option {
  return new Option('--format <format>', 'what is written').choices(formats);
}

/** A flag that may be given several times, and whose value is the list of all its arguments. */
function createListOption(flags: string, help: string): Option {
  return new Option(flags, `${help}; repeatable`).argParser(appendArgument);
}

function appendArgument(argument: string, earlierArguments: string[] = []): string[] {
  if (argument === '') throw new InvalidArgumentError('It should not be empty.');
  return [...earlierArguments, argument];
}
