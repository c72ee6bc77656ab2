import { InvalidArgumentError, Option, type Command } from 'commander';
import validVersion from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import type { PublishOptions } from '@package-splitter/core';
import { addSourceFlags, type SourceFlags } from './flags.ts';

export type PublishFlags = SourceFlags &
  Pick<PublishOptions, 'dryRun' | 'otp'> &
  NonNullable<PublishOptions['publish']>;

const BUMPS = ['patch', 'minor', 'major', 'prerelease', 'commits', 'package'];

export function addPublishFlags(command: Command): void {
  const bumpHelp = 'patch (default), minor, major, prerelease, commits, package, or a version';
  command
    .option('--dry-run', 'print what would be published (default)')
    .option('--no-dry-run', 'publish')
    .option('--bump <kind>', bumpHelp, parseBump)
    .option('--max', 'give all packages one version')
    .option('--tag <tag>', 'the dist-tag (default: latest, or next for a prerelease)', parseTag)
    .option('--registry <url>', 'the registry, whatever .npmrc and publishConfig say')
    .addOption(new Option('--access <level>', 'who may install').choices(['public', 'restricted']))
    .option('--provenance', 'have npm attest where the packages were built')
    .option('--otp <code>', 'a one-time password')
    .option('--mirror-to <dir>', "copy the packages' committed sources there");
  addSourceFlags(command);
}

function parseBump(bump: string): string {
  if (BUMPS.includes(bump) || validVersion(bump)) return bump;
  throw new InvalidArgumentError(`Use ${BUMPS.join(', ')} or a version.`);
}

function parseTag(tag: string): string {
  const isWord = /^[a-z\d][\w.-]*$/i.test(tag);
  if (isWord && !validRange(tag)) return tag;
  throw new InvalidArgumentError('Use a word that is not a version or a range.');
}
