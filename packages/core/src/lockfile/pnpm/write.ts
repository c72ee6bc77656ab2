import { memoize } from '../../control/memoize.ts';
import { integrityOf } from '../../encoding/digest.ts';
import { compareText, dictionary, sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import {
  declaredEdges,
  isOptional,
  isPeer,
  reachedWithout,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { hasInstallScript, recordIn } from '../../npm/manifest.ts';
import type { Embedded, Lockfile, PrunedGraph, Repository } from '../lockfile.ts';
import { packageId, type PnpmDocument } from './document.ts';
import { formatField, formatFields } from './syntax.ts';
import { snapshotKeys } from './snapshot-keys.ts';
import { carrySettings } from './artifact-settings.ts';

type Fields = Record<string, unknown>;

const SECTION_OF = { dev: 'devDependencies', optional: 'optionalDependencies' };

export function pnpmWriter(document: PnpmDocument, repository: Repository): Lockfile['write'] {
  const { legacy, fields, preamble } = document;
  const packageText = memoize((id: string) => formatField(id, document.packages[id], '  '));

  return (selection) => {
    const { manifest, files, locked } = carrySettings(selection, document, repository);
    const keys = snapshotKeys(selection, legacy);
    const required = reachedWithout(selection, 'optional');
    const referenceTo = (name: string, target: string): string => {
      const key = keys.get(target) ?? '';
      const prefix = `${legacy ? '/' : ''}${name}@`;
      return key.startsWith(prefix) ? key.slice(prefix.length) : key;
    };

    const packages = new Map<string, string>();
    const snapshots = new Map<string, string>();
    for (const pkg of selection.packages.values()) {
      const key = keys.get(pkg.key) ?? '';
      const id = packageId(key);
      const tarball = selection.embedded.get(pkg.key);
      const own = tarball && tarballEntry(pkg, tarball, legacy);
      const snapshot = {
        ...(tarball ? legacy && own : document.snapshots[pkg.source]),
        ...dependencyFields(pkg, referenceTo),
        optional: required.has(pkg.key) ? undefined : true,
        ...(legacy && { dev: false, id: key !== id && !key.startsWith('/') ? id : undefined }),
      };
      snapshots.set(key, formatField(key, snapshot, '  '));
      if (!legacy) packages.set(id, own ? formatField(id, own, '  ') : packageText(id));
    }

    const importer = importerOf({ ...selection, manifest }, referenceTo);
    // Left out, `autoInstallPeers` passes under either value; only an .npmrc could ship the other.
    const usual = recordIn(fields.settings).autoInstallPeers === true;
    const head = {
      lockfileVersion: fields.lockfileVersion,
      settings: usual ? { autoInstallPeers: true, excludeLinksFromLockfile: false } : undefined,
      ...locked,
      ...(legacy ? importer : { importers: { '.': importer } }),
    };
    const text = [
      ...Object.entries(head).map(([key, value]) => formatField(key, value)),
      table('packages', legacy ? snapshots : packages),
      legacy ? '' : table('snapshots', snapshots),
    ];
    const first =
      preamble && manifest.packageManager
        ? `---\n${formatFields(withoutConfig(preamble))}\n---\n`
        : '';
    return {
      manifest,
      files: files.set('pnpm-lock.yaml', first + text.filter(Boolean).join('\n')),
    };
  };
}

type ReferenceTo = (name: string, target: string) => string;

function importerOf({ manifest, roots }: PrunedGraph, referenceTo: ReferenceTo): Fields {
  const sections: Record<string, Fields> = {};
  const targets = new Map(roots.map(({ name, target }) => [name, target]));
  const declared = declaredEdges({ ...manifest, peerDependencies: undefined }, { dev: true });
  for (const { name, spec, kind } of declared.toSorted((a, b) => compareText(a.name, b.name))) {
    const target = targets.get(name);
    if (target === undefined) continue;
    const section = kind === 'dev' || kind === 'optional' ? SECTION_OF[kind] : 'dependencies';
    (sections[section] ??= {})[name] = { specifier: spec, version: referenceTo(name, target) };
  }
  return sortedRecord(Object.entries(sections));
}

function dependencyFields({ edges }: PlannedPackage, referenceTo: ReferenceTo): Fields {
  const sections: Record<string, Fields | undefined> = {
    dependencies: undefined,
    optionalDependencies: undefined,
  };
  for (const edge of edges.toSorted((a, b) => compareText(a.name, b.name))) {
    if (edge.target === undefined) continue;
    const section = isOptional(edge) ? 'optionalDependencies' : 'dependencies';
    (sections[section] ??= dictionary())[edge.name] = referenceTo(edge.name, edge.target);
  }
  return sections;
}

function tarballEntry(
  pkg: PlannedPackage,
  { path, data, manifest }: Embedded,
  legacy: boolean,
): Fields {
  const peers = declaredEdges(manifest).filter(isPeer);
  return {
    resolution: { integrity: integrityOf(data), tarball: `file:${path}` },
    name: legacy ? pkg.name : undefined,
    version: pkg.version,
    ...unlessEmpty('cpu', pkg.platform?.cpu ?? []),
    ...unlessEmpty('os', pkg.platform?.os ?? []),
    hasBin: manifest.bin ? true : undefined,
    requiresBuild: legacy && hasInstallScript(manifest) ? true : undefined,
    ...unlessEmpty('peerDependencies', sortedRecord(peers.map(({ name, spec }) => [name, spec]))),
    ...unlessEmpty(
      'peerDependenciesMeta',
      sortedRecord(peers.filter(isOptional).map(({ name }) => [name, { optional: true }])),
    ),
  };
}

function table(name: string, texts: Map<string, string>): string {
  const keys = [...texts.keys()].toSorted(compareText);
  return keys.length === 0 ? '' : `${name}:\n\n${keys.map((key) => texts.get(key)).join('\n')}`;
}

/** Config dependencies serve to resolve, and the artifact is resolved already. */
function withoutConfig(preamble: Fields): Fields {
  const root = recordIn(recordIn(preamble.importers)['.']);
  return { ...preamble, importers: { '.': { ...root, configDependencies: {} } } };
}
