import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import {
  addPackFlags,
  addPlanFlags,
  addSplitFlags,
  addVerifyFlags,
  type PackFlags,
  type SplitFlags,
  type VerifyFlags,
} from './flags.ts';
import { addPublishFlags, type PublishFlags } from './publish-flags.ts';

interface CommandDefinition {
  usage: string;
  description: string;
  examples: string[];
  addFlags(command: Command): void;
  /** Gets the arguments that `usage` names, and then the flags. */
  run: Parameters<Command['action']>[0];
}

/** The commands load only when one runs, so that help and usage errors come at once. */
const loadCommands = () => import('./commands/index.ts');

const COMMANDS: CommandDefinition[] = [
  {
    usage: 'pack [dir]',
    description: 'pack a package with its workspace dependencies, or what --entry reaches',
    examples: [
      'pack apps/api',
      'pack apps/functions --modules none --packager npm',
      "pack --entry 'src/*.js' --individually --format zip --target lambda-arm64",
    ],
    addFlags: addPackFlags,
    run: async (dir: string | undefined, flags: PackFlags) =>
      (await loadCommands()).pack(dir, flags),
  },
  {
    usage: 'analyze [dir]',
    description: 'print what pack would ship, and why',
    examples: ['analyze apps/api', 'analyze --entry src/index.js --json'],
    addFlags: addPlanFlags,
    run: async (dir: string | undefined, flags: PackFlags) =>
      (await loadCommands()).analyze(dir, flags),
  },
  {
    usage: 'why <package-or-file> [dir]',
    description: 'print the import chains that bring a package or file in',
    examples: ['why ms apps/api', 'why lodash/get.js --entry src/index.js'],
    addFlags: addPlanFlags,
    run: async (subject: string, dir: string | undefined, flags: PackFlags) =>
      (await loadCommands()).why(subject, dir, flags),
  },
  {
    usage: 'verify <folder-or-archive>',
    description: 'check that an artifact would run, whichever tool made it',
    examples: [
      'verify artifacts/api',
      "verify function.zip --target lambda-arm64 --provided '@aws-sdk/*'",
    ],
    addFlags: addVerifyFlags,
    run: async (path: string, flags: VerifyFlags) => (await loadCommands()).verify(path, flags),
  },
  {
    usage: 'split [dir]',
    description: 'make npm packages of a built codebase, or of one workspace package',
    examples: ['split packages/sdk', 'split --from src'],
    addFlags: addSplitFlags,
    run: async (dir: string | undefined, flags: SplitFlags) =>
      (await loadCommands()).split(dir, flags),
  },
  {
    usage: 'publish [dir]',
    description: 'split, and publish the packages that have changed; a dry run by default',
    examples: ['publish', 'publish --bump commits --no-dry-run'],
    addFlags: addPublishFlags,
    run: async (dir: string | undefined, flags: PublishFlags) =>
      (await loadCommands()).publish(dir, flags),
  },
];

export function createProgram(): Command {
  const program = new Command('package-splitter')
    .description(
      'Makes artifacts that run away from the repository, on exactly the locked versions.',
    )
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the usage)');
  addExamples(program, [
    'pack apps/api',
    "pack --entry 'src/*.js' --individually --format zip",
    'why lodash',
    'verify function.zip',
  ]);
  for (const { usage, description, examples, addFlags, run } of COMMANDS) {
    const command = program.command(usage).description(description).action(run);
    addExamples(command, examples);
    addFlags(command);
  }
  return program;
}

function addExamples(command: Command, examples: string[]): void {
  const lines = examples.map((example) => `  package-splitter ${example}`);
  command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}
