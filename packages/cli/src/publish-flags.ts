import { Option, type Command } from 'commander';
import type { PublishOptions } from '@package-splitter/core';
import { withProjectFlags, type ProjectFlags } from './flags.ts';

export type PublishFlags = ProjectFlags &
  Pick<PublishOptions, 'dryRun' | 'otp'> &
  NonNullable<PublishOptions['publish']>;

export function withPublishFlags(command: Command): Command {
  const bumps = 'patch (default), minor, major, prerelease, commits, package, or a version';
  return withProjectFlags(
    command
      .option('--dry-run', 'print what would be published (default)')
      .option('--no-dry-run', 'publish')
      .option('--bump <kind>', bumps)
      .option('--max', 'give all packages one version')
      .option('--tag <tag>', 'the dist-tag (default: latest, or next for a prerelease)')
      .option('--registry <url>', 'the registry, whatever .npmrc and publishConfig say')
      .addOption(
        new Option('--access <level>', 'who may install').choices(['public', 'restricted']),
      )
      .option('--provenance', 'have npm attest where the packages were built')
      .option('--otp <code>', 'a one-time password')
      .option('--mirror-to <dir>', "copy the packages' committed sources there"),
  );
}
