import { Command, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import {
  repeatable,
  targetOption,
  withPlanFlags,
  withSourceFlags,
  type PackFlags,
} from './flags.ts';
import { withPublishFlags, type PublishFlags } from './publish-flags.ts';
import type { SplitFlags } from './commands/split.ts';
import type { VerifyFlags } from './commands/verify.ts';

/** The commands load only when one runs, so that help and usage errors come at once. */
const commands = () => import('./commands/index.ts');

export function createProgram(): Command {
  const program = new Command('package-splitter')
    .description(
      'Makes artifacts that run away from the repository, on exactly the locked versions.',
    )
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the usage)');
  examples(
    program,
    'pack apps/api',
    "pack --entry 'src/*.js' --individually --format zip",
    'why lodash',
    'verify function.zip',
  );
  const command = (usage: string, description: string, ...lines: string[]): Command =>
    examples(program.command(usage).description(description), ...lines);

  withPlanFlags(
    command(
      'pack [dir]',
      'pack a package with its workspace dependencies, or what --entry reaches',
      'pack apps/api',
      'pack apps/functions --modules none --packager npm',
      "pack --entry 'src/*.js' --individually --format zip --target lambda-arm64",
    ),
  )
    .option('--report', 'write report.json and report.html beside the artifacts')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--dry-run', 'print the plan, and write nothing')
    .action(async (dir: string | undefined, flags: PackFlags) =>
      (await commands()).pack(dir, flags),
    );

  withPlanFlags(
    command(
      'analyze [dir]',
      'print what pack would ship, and why',
      'analyze apps/api',
      'analyze --entry src/index.js --json',
    ),
  ).action(async (dir: string | undefined, flags: PackFlags) =>
    (await commands()).analyze(dir, flags),
  );

  withPlanFlags(
    command(
      'why <package-or-file> [dir]',
      'print the import chains that bring a package or file in',
      'why ms apps/api',
      'why lodash/get.js --entry src/index.js',
    ),
  ).action(async (subject: string, dir: string | undefined, flags: PackFlags) =>
    (await commands()).why(subject, dir, flags),
  );

  command(
    'verify <folder-or-archive>',
    'check that an artifact would run, whichever tool made it',
    'verify artifacts/api',
    "verify function.zip --target lambda-arm64 --provided '@aws-sdk/*'",
  )
    .option(
      '-e, --entry <file>',
      'a file or glob that is run (default: main and bin, else all); repeatable',
      repeatable,
    )
    .addOption(targetOption())
    .option(
      '--provided <name>',
      'a package, or glob, that the runtime supplies; repeatable',
      repeatable,
    )
    .option('--layer <path>', 'the Lambda layer that it runs with')
    .option('--load', 'also load each entry, which runs its code')
    .option('--json', 'print the result as JSON, and nothing else on stdout')
    .action(async (path: string, flags: VerifyFlags) => (await commands()).verify(path, flags));

  withSourceFlags(
    command(
      'split [dir]',
      'make npm packages of a built codebase, or of one workspace package',
      'split packages/sdk',
      'split --from src',
    ),
  )
    .option('-o, --out <dir>', 'where packages go (default: artifacts in dir)')
    .addOption(new Option('--format <format>', 'what is written').choices(['dir', 'tgz']))
    .action(async (dir: string | undefined, flags: SplitFlags) =>
      (await commands()).split(dir, flags),
    );

  withPublishFlags(
    command(
      'publish [dir]',
      'split, and publish the packages that have changed; a dry run by default',
      'publish',
      'publish --bump commits --no-dry-run',
    ),
  ).action(async (dir: string | undefined, flags: PublishFlags) =>
    (await commands()).publish(dir, flags),
  );
  return program;
}

function examples(command: Command, ...lines: string[]): Command {
  const text = lines.map((line) => `  package-splitter ${line}`).join('\n');
  return command.addHelpText('after', `\nExamples:\n${text}`);
}
