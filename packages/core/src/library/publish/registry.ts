import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import * as v from 'valibot';
import { PackageSplitterError } from '../../errors/errors.ts';
import { readArtifact } from '../../formats/read-archive.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { listIn, stringsIn } from '../../npm/manifest.ts';
import { redact } from '../../package-manager/environment.ts';
import type { Destination } from './destination.ts';
import { isMissing, parseAnswer, type Npm } from './npm.ts';

/** One published version, with what the registry says of its package. */
export interface PublishedVersions {
  version: string;
  integrity: string | undefined;
  gitHead: string | undefined;
  versions: string[];
  tags: Record<string, string>;
  /** When each version was published, also those that are gone. */
  times: Record<string, string>;
}

const viewSchema = v.object({
  version: v.string(),
  versions: v.union([v.string(), v.array(v.string())]),
  'dist-tags': v.record(v.string(), v.string()),
  time: v.optional(v.unknown()),
  gitHead: v.optional(v.unknown()),
  dist: v.object({ integrity: v.optional(v.string()) }),
});

const failure = {
  code: 'REGISTRY_FAILED',
  hint: 'Check the registry and your access to it, then run this again. Nothing was published.',
} as const;

/** `undefined` only where the registry says that it has no such package. */
export async function readListing(
  npm: Npm,
  to: Destination,
): Promise<PublishedVersions | undefined> {
  const operand = `${to.name}@latest`;
  const command = ['view', '--json'];
  const answer = await npm.run({ command, operand, to, failure, mayBeMissing: true });
  if (isMissing(answer)) return undefined;
  if (answer.trim() !== '') return parseListing(answer, to);
  // For a package with no `latest` tag, npm prints nothing and succeeds.
  const tags = await npm.run({ command: ['dist-tag', 'ls'], operand: to.name, to, failure });
  const version = semver.valid(/: (\S+)$/m.exec(tags)?.[1]);
  if (!version) throw unreadable(to);
  return readVersion(npm, to, version);
}

export async function readVersion(
  npm: Npm,
  to: Destination,
  version: string,
): Promise<PublishedVersions> {
  const operand = `${to.name}@${version}`;
  return parseListing(await npm.run({ command: ['view', '--json'], operand, to, failure }), to);
}

export async function download(npm: Npm, to: Destination, version: string): Promise<FileTree> {
  const dir = npm.folder();
  const command = ['pack', '--ignore-scripts', '--dry-run=false', `--pack-destination=${dir}`];
  await npm.run({ command, operand: `${to.name}@${version}`, to, failure });
  const [file] = readdirSync(dir);
  if (file === undefined) throw unreadable(to);
  const { tree } = await readArtifact(join(dir, file));
  if (tree.has('package.json')) return tree;
  // Some packers name the top folder after the package.
  return new Map([...tree].map(([path, one]) => [path.slice(path.indexOf('/') + 1), one]));
}

export async function checkLogins(npm: Npm, all: Destination[], host: Host): Promise<void> {
  const { NPM_ID_TOKEN, ACTIONS_ID_TOKEN_REQUEST_URL } = process.env;
  if (NPM_ID_TOKEN || ACTIONS_ID_TOKEN_REQUEST_URL)
    return host.log('the login is not checked: with OIDC, npm gets its token as it publishes');
  for (const to of new Map(all.map((one) => [one.registry, one])).values()) {
    const registry = redact(to.registry);
    const hint = `Run \`npm login --registry ${registry}\`, or put a token for it in .npmrc.`;
    const answer = await npm.run({
      command: ['whoami', '--json'],
      to,
      failure: { code: 'NOT_LOGGED_IN', hint },
      mayBeMissing: true,
    });
    // npm asks only when it has credentials, so this is a registry without the endpoint.
    if (isMissing(answer)) host.log(`the login is not checked: ${registry} has no whoami`);
  }
}

function parseListing(answer: string, to: Destination): PublishedVersions {
  const result = v.safeParse(viewSchema, [parseAnswer(answer)].flat()[0]);
  if (!result.success) throw unreadable(to);
  const { version, versions, 'dist-tags': tags, time, gitHead, dist } = result.output;
  if (!Object.values(tags).every((one) => semver.valid(one))) throw unreadable(to);
  return {
    version,
    integrity: dist.integrity,
    gitHead: typeof gitHead === 'string' && /^[\da-f]{7,64}$/.test(gitHead) ? gitHead : undefined,
    versions: listIn(versions),
    tags,
    times: stringsIn(time) ?? {},
  };
}

function unreadable({ name, registry }: Destination): PackageSplitterError {
  const problem = `What ${redact(registry)} says of ${name} does not describe a package.`;
  return new PackageSplitterError(failure.code, problem, failure);
}
