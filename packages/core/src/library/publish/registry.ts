// Reads what a registry has of a package, through the npm CLI.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import * as v from 'valibot';
import { PackageSplitterError } from '../../errors/errors.ts';
import { readArtifact } from '../../formats/read-artifact.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { listIn, stringsIn } from '../../npm/manifest.ts';
import { redact } from '../../package-manager/environment.ts';
import type { Destination } from './destination.ts';
import { isNotFoundAnswer, parseJsonAnswer, type Npm } from './npm.ts';

/** What `npm view` says of one published version, and of that version's package as a whole. */
export interface VersionListing {
  version: string;
  integrity: string | undefined;
  gitHead: string | undefined;
  /** All the published versions of the package. */
  versions: string[];
  distTags: Record<string, string>;
  /** When each version was published, including those that have since been unpublished. */
  publishTimes: Record<string, string>;
}

const viewSchema = v.object({
  version: v.string(),
  versions: v.union([v.string(), v.array(v.string())]),
  'dist-tags': v.record(v.string(), v.string()),
  time: v.optional(v.unknown()),
  gitHead: v.optional(v.unknown()),
  dist: v.object({ integrity: v.optional(v.string()) }),
});

const REGISTRY_FAILURE = {
  code: 'REGISTRY_FAILED',
  hint: 'Check the registry and your access to it, then run this again. Nothing was published.',
} as const;

const COMMIT_ID = /^[\da-f]{7,64}$/;
/** Matches the end of a line of `npm dist-tag ls`, such as `next: 1.0.0-3`. */
const DIST_TAG_LINE = /: (?<version>\S+)$/m;

/**
 * Reads the listing of the version that is tagged `latest`, or else of another tagged version.
 * Returns `undefined` only if the registry says that it has no such package.
 */
export async function readListing(
  npm: Npm,
  destination: Destination,
): Promise<VersionListing | undefined> {
  const answer = await npm.run({
    command: ['view', '--json'],
    operand: `${destination.name}@latest`,
    destination,
    failure: REGISTRY_FAILURE,
    acceptNotFound: true,
  });
  if (isNotFoundAnswer(answer)) return undefined;
  if (answer.trim() !== '') return parseListing(answer, destination);
  // For a package with no `latest` tag, npm prints nothing and succeeds.
  return readVersionListing(npm, destination, await readAnyTaggedVersion(npm, destination));
}

export async function readVersionListing(
  npm: Npm,
  destination: Destination,
  version: string,
): Promise<VersionListing> {
  const answer = await npm.run({
    command: ['view', '--json'],
    operand: `${destination.name}@${version}`,
    destination,
    failure: REGISTRY_FAILURE,
  });
  return parseListing(answer, destination);
}

/** Downloads the tarball of a published version, and returns the files in it. */
export async function downloadPackage(
  npm: Npm,
  destination: Destination,
  version: string,
): Promise<FileTree> {
  const dir = npm.createFolder();
  await npm.run({
    command: ['pack', '--ignore-scripts', '--dry-run=false', `--pack-destination=${dir}`],
    operand: `${destination.name}@${version}`,
    destination,
    failure: REGISTRY_FAILURE,
  });
  const [tarballName] = readdirSync(dir);
  if (tarballName === undefined) throw createInvalidAnswerError(destination);
  const { tree } = await readArtifact(join(dir, tarballName));
  // Some packers name the top folder after the package, and `readArtifact` strips only `package/`.
  return tree.has('package.json') ? tree : stripTopFolder(tree);
}

async function readAnyTaggedVersion(npm: Npm, destination: Destination): Promise<string> {
  const answer = await npm.run({
    command: ['dist-tag', 'ls'],
    operand: destination.name,
    destination,
    failure: REGISTRY_FAILURE,
  });
  const version = semver.valid(DIST_TAG_LINE.exec(answer)?.groups?.version);
  if (!version) throw createInvalidAnswerError(destination);
  return version;
}

function parseListing(answer: string, destination: Destination): VersionListing {
  const json = parseJsonAnswer(answer);
  // npm prints either one object, or an array with an object for each version that matches.
  const result = v.safeParse(viewSchema, Array.isArray(json) ? json[0] : json);
  if (!result.success) throw createInvalidAnswerError(destination);
  const { version, versions, 'dist-tags': distTags, time, gitHead, dist } = result.output;
  const hasValidTags = Object.values(distTags).every((tagVersion) => semver.valid(tagVersion));
  if (!hasValidTags) throw createInvalidAnswerError(destination);
  return {
    version,
    integrity: dist.integrity,
    // This is later passed to git, so anything but a commit's id is dropped.
    gitHead: typeof gitHead === 'string' && COMMIT_ID.test(gitHead) ? gitHead : undefined,
    versions: listIn(versions),
    distTags,
    publishTimes: stringsIn(time) ?? {},
  };
}

function stripTopFolder(tree: FileTree): FileTree {
  return new Map([...tree].map(([path, file]) => [path.slice(path.indexOf('/') + 1), file]));
}

function createInvalidAnswerError({ name, registry }: Destination): PackageSplitterError {
  const problem = `What ${redact(registry)} says of ${name} does not describe a package.`;
  return new PackageSplitterError(REGISTRY_FAILURE.code, problem, REGISTRY_FAILURE);
}
