// Which registry and which dist-tag a package is published to.
import semver from 'semver';
import { PackageSplitterError } from '../../errors/errors.ts';
import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { PublishSettings } from '../../options/split-options.ts';
import { highestVersion } from './bump.ts';

/** Where a package goes. */
export interface Destination {
  /** The name of the package. */
  name: string;
  registry: string;
  /** The tag that the user chose, if any. */
  tag: string | undefined;
}

/** The options take precedence over the manifest's `publishConfig`, and that over npm's config. */
export function planDestination(
  { name, manifest }: { name: string; manifest: Manifest },
  settings: PublishSettings,
  npmConfig: Record<string, string>,
): Destination {
  const publishConfig = stringsIn(manifest.publishConfig) ?? {};
  const registry =
    settings.registry ?? findRegistry(name, publishConfig) ?? findRegistry(name, npmConfig) ?? '';
  // npm's config says `latest` by default, which does not mean that the user chose it.
  const npmTag = npmConfig.tag === 'latest' ? undefined : npmConfig.tag;
  const tag = settings.tag ?? publishConfig.tag ?? npmTag;
  if (!isHttpUrl(registry)) {
    throw invalidOptionsError([`The registry of ${name} should be an http or https URL.`]);
  }
  if (tag !== undefined && !isValidTag(tag)) {
    throw invalidOptionsError([
      `The tag of ${name} should be a word and no version, but is "${tag}".`,
    ]);
  }
  // npm looks up a registry's credentials by its URL, with exactly one closing slash.
  return { name, registry: registry.replace(/\/*$/, '/'), tag };
}

/** For `@acme/core` this is `@acme`. */
export function scopeOf(name: string): string | undefined {
  return /^@[^/]+/.exec(name)?.[0];
}

/**
 * Finds the release to compare with and to count from. With a tag of its own, an older line such as
 * 1.x counts from its own last release. A prerelease counts from `latest` once that has passed it.
 */
export function findPreviousVersion(
  distTags: Record<string, string>,
  tag: string | undefined,
  isPrereleaseRun: boolean,
): string | undefined {
  if (isPrereleaseRun) return highestVersion([distTags[tag ?? 'next'], distTags.latest]);
  return distTags[tag ?? 'latest'] ?? distTags.latest;
}

/**
 * Refuses to move the tag `latest` to a lower version. npm has this check too, but skips it when it
 * is given a tag, and we always give it one.
 */
export function checkNotBehind(name: string, version: string, latest: string | undefined): void {
  if (latest === undefined || semver.gte(version, latest)) return;
  const problem = `${name}@${version} would take the tag "latest" from the higher ${latest}.`;
  throw new PackageSplitterError('INVALID_OPTIONS', problem, {
    hint: 'Choose a higher version, or name the tag that this one should have.',
  });
}

/** Like npm, tries the package's scope, then the `scope` setting, then the default registry. */
function findRegistry(name: string, config: Record<string, string>): string | undefined {
  const defaultScope = `@${config.scope?.replace(/^@/, '')}`;
  return (
    config[`${scopeOf(name)}:registry`] ?? config[`${defaultScope}:registry`] ?? config.registry
  );
}

function isHttpUrl(text: string): boolean {
  return /^https?:\/\//.test(text) && URL.canParse(text);
}

/** A tag such as `v1` is not valid, because `name@v1` would be read as a range of versions. */
function isValidTag(tag: string): boolean {
  const isWord = /^[a-z\d][\w.-]*$/i.test(tag);
  return isWord && !semver.validRange(tag);
}
