import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import {
  declaredEdges,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { platformLimits } from '../../npm/platform.ts';
import { registryRange, satisfies, splitDescriptor } from '../../npm/specifier.ts';
import { checkLastEntry } from '../cut-short.ts';
import { folderKey, type Lockfile, type Repository } from '../lockfile.ts';
import { isApproved } from '../script-approvals.ts';
import { isGitUrl, localOrigin, lockfileSource, parsedOnce } from '../source.ts';
import { checkEnding } from './ending.ts';
import { parseResolutions, resolutionFor, type Resolution } from './resolutions.ts';
import { parseBlocks, type Block } from './syntax.ts';
import { writeYarnClassicLockfile } from './write.ts';

const documentOf = parsedOnce((source) => {
  const blocks = parseBlocks(source);
  const byPattern = new Map<string, Block>();
  for (const block of blocks) for (const pattern of block.patterns) byPattern.set(pattern, block);
  return { blocks, byPattern, byName: lazy(() => groupBy(blocks, realName)) };
});

const whole = new WeakSet<Block[]>();

/** Parses a Yarn 1 lockfile. A package's key is the first pattern of its block. */
export function parseYarnClassicLockfile(
  file: string,
  text: string,
  repository: Repository,
): Lockfile {
  const source = lockfileSource(file, text, 'yarn');
  const { blocks, byPattern, byName } = documentOf(source);
  if (!whole.has(blocks)) checkEnding(source, blocks, repository);
  whole.add(blocks);
  const root = repository.manifest('.');
  const resolutions = parseResolutions(root);

  function lookUp(from: string, name: string, spec: string): string | undefined {
    const path = /^(?:file:|link:|(?=\.{0,2}\/))(.*)/.exec(spec)?.[1];
    if (path !== undefined) {
      const origin = localOrigin(from, path);
      if (origin.type === 'folder') return folderKey(origin.path);
      // Yarn rewrites a path so that it starts from the lockfile's folder.
      const spellings = [`file:${origin.path}`, `file:./${origin.path}`, `./${origin.path}`, spec];
      return spellings.map((one) => byPattern.get(`${name}@${one}`)).find(Boolean)?.patterns[0];
    }
    // Workspaces have no entries. A name goes to one whenever its version is in range.
    const workspace = repository.workspaces.get(name);
    if (workspace && satisfies(repository.manifest(workspace).version ?? '', spec)) {
      return folderKey(workspace);
    }
    return byPattern.get(`${name}@${spec}`)?.patterns[0];
  }

  function ruleFor(parent: string, key: string, name: string): Resolution | undefined {
    return resolutionFor(resolutions, parent, name, () => {
      const direct = declaredEdges(root, { dev: true }).find((edge) => edge.name === parent);
      return direct !== undefined && lookUp('.', parent, direct.spec) === key;
    });
  }

  const get = memoize((key: string): LockedPackage => {
    const block = byPattern.get(key) ?? { patterns: [key], fields: {}, sections: {} };
    const name = realName(block);
    const { version = '', integrity } = block.fields;
    const names = new Set(block.patterns.map((pattern) => splitDescriptor(pattern).name));
    // The format has no peers and no platforms, so they are read from the installed package.
    const installed = [...names].map((one) => repository.installed(one, version)).find(Boolean);
    const edges: Edge[] = declaredEdges(block.sections).map((edge) => {
      const spec = ruleFor(name, key, edge.name)?.spec ?? edge.spec;
      return withTarget(edge, lookUp('.', edge.name, spec));
    });
    if (block === blocks.at(-1)) {
      const isLost = (one: string): boolean =>
        !edges.some((edge) => edge.name === one) && byName().has(one);
      checkLastEntry(source, key, installed?.manifest, isLost);
    }
    const peers = declaredEdges(installed?.manifest ?? {}).filter(
      (peer) => isPeer(peer) && !edges.some((edge) => edge.name === peer.name),
    );
    return {
      key,
      name,
      version,
      origin: originOf(block),
      edges: [...edges, ...peers],
      integrity: integrity ?? legacyIntegrity(block),
      platform: installed && platformLimits(installed.manifest),
      hoisted: installed?.hoisted,
      peersUnknown: !installed,
    };
  });

  return {
    bindsPeers: false,
    appliesPatches: false,
    mayBuild: (name) => isApproved(repository.manifest('.'), name),
    get,
    find: (name) =>
      (byName().get(name) ?? [])
        .filter(({ fields }) => fields.resolved !== undefined)
        .map(({ patterns }) => get(patterns[0] ?? '')),
    dependency(importer, name, spec) {
      // Resolutions bind the dependencies of workspaces, but not the root's own.
      const parent = repository.manifest(importer).name ?? '';
      const rule = importer === '.' ? undefined : ruleFor(parent, folderKey(importer), name);
      const declared = lookUp(importer, name, spec);
      return (rule && lookUp('.', name, rule.spec)) ?? declared;
    },
    write: (selection) =>
      writeYarnClassicLockfile(selection, {
        rootManifest: root,
        blockOf: (key) => byPattern.get(key),
        ruleFor: (pkg, name) => ruleFor(pkg.name, pkg.source, name),
      }),
  };
}

function realName({ patterns, fields }: Block): string {
  const descriptors = patterns.map(splitDescriptor);
  const alias = descriptors.find(({ spec }) => spec?.startsWith('npm:'));
  if (alias?.spec) return splitDescriptor(alias.spec.slice('npm:'.length)).name;
  return fields.name ?? descriptors[0]?.name ?? '';
}

function originOf({ patterns, fields: { resolved = '' } }: Block): Origin {
  const url = resolved.replace(/#[\da-f]{40}$/, '');
  if (resolved !== '' && !/^[a-z+]+:\/\/./.test(resolved.replace(/^file:/, ''))) {
    if (!isGitUrl(resolved)) return localOrigin('.', url.replace(/^file:/, ''));
  }
  if (isGitUrl(resolved)) return { type: 'git', url: resolved };
  const named = patterns.map(splitDescriptor).some(({ name, spec = '' }) => {
    return !spec.startsWith('npm:') && !registryRange(name, spec) && /[:/]/.test(spec);
  });
  return named ? { type: 'url', url } : { type: 'registry', url: url || undefined };
}

/** Before Yarn 1.10, the only hash was a SHA-1 at the end of the URL. */
function legacyIntegrity({ fields: { resolved = '' } }: Block): string | undefined {
  const sha1 = isGitUrl(resolved) ? undefined : /#([\da-f]{40})$/.exec(resolved)?.[1];
  return sha1 && `sha1-${Buffer.from(sha1, 'hex').toString('base64')}`;
}
