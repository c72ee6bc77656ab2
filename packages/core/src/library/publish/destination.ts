import semver from 'semver';
import { PackageSplitterError } from '../../errors/errors.ts';
import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { PublishSettings } from '../../options/split-options.ts';
import { highestVersion } from './bump.ts';

/** Where a package goes. */
export interface Destination {
  name: string;
  registry: string;
  /** The tag that the user chose, if any. */
  tag: string | undefined;
}

/** The options win over `publishConfig`, and that over npm's own `config`. */
export function planDestination(
  { name, manifest }: { name: string; manifest: Manifest },
  settings: PublishSettings,
  config: Record<string, string>,
): Destination {
  const own = stringsIn(manifest.publishConfig) ?? {};
  const registryIn = (source: Record<string, string>): string | undefined =>
    source[`${scopeOf(name)}:registry`] ??
    source[`@${source.scope?.replace(/^@/, '')}:registry`] ??
    source.registry;
  const registry = settings.registry ?? registryIn(own) ?? registryIn(config) ?? '';
  const tag = settings.tag ?? own.tag ?? (config.tag === 'latest' ? undefined : config.tag);
  if (!/^https?:\/\//.test(registry) || !URL.canParse(registry))
    throw invalidOptions([`The registry of ${name} should be an http or https URL.`]);
  if (tag !== undefined && (!/^[a-z\d][\w.-]*$/i.test(tag) || semver.validRange(tag)))
    throw invalidOptions([`The tag of ${name} should be a word and no version, but is "${tag}".`]);
  // npm finds a registry's credentials by its URL with the closing slash.
  return { name, registry: registry.replace(/\/*$/, '/'), tag };
}

export function scopeOf(name: string): string | undefined {
  return /^@[^/]+/.exec(name)?.[0];
}

/** The release to compare with and to count from. A tag of its own keeps an older line going. */
export function previousVersion(
  tags: Record<string, string>,
  tag: string | undefined,
  prerelease: boolean,
): string | undefined {
  if (prerelease) return highestVersion([tags[tag ?? 'next'], tags.latest]);
  return tags[tag ?? 'latest'] ?? tags.latest;
}

/** npm has this check too, but skips it once it is given a tag, as it always is here. */
export function checkNotBehind(name: string, version: string, latest: string | undefined): void {
  if (latest === undefined || semver.gte(version, latest)) return;
  const problem = `${name}@${version} would take the tag "latest" from the higher ${latest}.`;
  throw new PackageSplitterError('INVALID_OPTIONS', problem, {
    hint: 'Choose a higher version, or name the tag that this one should have.',
  });
}
