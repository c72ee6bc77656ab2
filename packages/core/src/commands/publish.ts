import type { Warning } from '../errors/errors.ts';
import type { Release } from '../library/publish/release.ts';
import { checkConfig, invalidOptionsError } from '../options/options-schema.ts';
import type { PublishSettings } from '../options/split-options.ts';
import { withSplitPackages, type SplitOptions } from './split.ts';

/** Each key of the `publish` option may also be given at the top level, which overrides it. */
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
  const { bump, max, tag, registry, access, provenance, mirrorTo, ...splitOptions } = rest;
  checkCallOptions(dryRun, otp);
  const topLevel = Object.entries({ bump, max, tag, registry, access, provenance, mirrorTo });
  const settings = {
    ...checkConfig({ publish: splitOptions.publish }).publish,
    ...Object.fromEntries(topLevel.filter(([, value]) => value !== undefined)),
  };
  const { publishPackages } = await import('../library/publish/publish-packages.ts');
  return withSplitPackages(
    { ...splitOptions, publish: settings },
    async (context, packages, warnings) => ({
      version: 1,
      dryRun,
      ...(await publishPackages(context, packages, { dryRun, otp })),
      warnings,
    }),
  );
}

function checkCallOptions(dryRun: unknown, otp: unknown): void {
  if (typeof dryRun !== 'boolean')
    throw invalidOptionsError(['options.dryRun should be a boolean.']);
  if (otp !== undefined && typeof otp !== 'string')
    throw invalidOptionsError(['options.otp should be a string.']);
  // In `npm run release --dry-run`, npm takes the flag for itself and sets this variable. The user
  // expects a dry run, and a publish cannot be taken back.
  if (!dryRun && process.env.npm_config_dry_run === 'true')
    throw invalidOptionsError(['The dry run is turned off, but npm was run with --dry-run.']);
}
