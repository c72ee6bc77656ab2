import type { Warning } from '../errors/errors.ts';
import type { Release } from '../library/publish/release.ts';
import { checkConfig, invalidOptions } from '../options/options-schema.ts';
import type { PublishSettings } from '../options/split-options.ts';
import { withSplit, type SplitOptions } from './split.ts';

/** The keys of `publish` may also stand at the top level, where they win. */
export interface PublishOptions extends SplitOptions, PublishSettings {
  /**
   * Only says what would be published.
   * @default true
   */
  dryRun?: boolean | undefined;
  /**
   * A one-time password.
   * @default npm asks for one, where there is a terminal
   */
  otp?: string | undefined;
}

export interface PublishResult {
  version: 1;
  dryRun: boolean;
  /** In dependency order. */
  packages: Release[];
  /** What `mirrorTo` copied. */
  mirror?: { dir: string; files: string[] } | undefined;
  warnings: Warning[];
}

/** Splits, and publishes the packages that have changed. It is a dry run unless told otherwise. */
export async function publish(options: PublishOptions = {}): Promise<PublishResult> {
  const { dryRun = true, otp, ...rest } = options;
  const { bump, max, tag, registry, access, provenance, mirrorTo, ...split } = rest;
  checkCall(dryRun, otp);
  const given = Object.entries({ bump, max, tag, registry, access, provenance, mirrorTo });
  const settings = {
    ...checkConfig({ publish: split.publish }).publish,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
  };
  const { publishPackages } = await import('../library/publish/publish-packages.ts');
  return withSplit({ ...split, publish: settings }, async (context, libraries, warnings) => ({
    version: 1,
    dryRun,
    ...(await publishPackages(context, libraries, { dryRun, otp })),
    warnings,
  }));
}

function checkCall(dryRun: unknown, otp: unknown): void {
  if (typeof dryRun !== 'boolean') throw invalidOptions(['options.dryRun should be a boolean.']);
  if (otp !== undefined && typeof otp !== 'string')
    throw invalidOptions(['options.otp should be a string.']);
  // `npm run release --dry-run` keeps the flag for npm, and a publish cannot be taken back.
  if (!dryRun && process.env.npm_config_dry_run === 'true')
    throw invalidOptions(['The dry run is turned off, but npm was run with --dry-run.']);
}
