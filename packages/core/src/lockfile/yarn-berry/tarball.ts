import { createHash, type Hash } from 'node:crypto';
import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import {
  centralDirectory,
  FILE_TYPE,
  localHeader,
  type ZipEntry,
} from '../../encoding/zip-format.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import { recordIn, type Manifest } from '../../npm/manifest.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import { formatConditions } from './conditions.ts';
import { entryUnderName, type BerryDocument, type Entry } from './document.ts';
import { unpatched } from './keys.ts';
import { buildManifestFields } from './manifest-fields.ts';

/** A zip file that is hashed as it grows, and never stored. */
interface HashedZip {
  hash: Hash;
  entries: Map<string, ZipEntry>;
  length: number;
}

/** The uncompressed caches of Yarn 3 and 4. That of Yarn 2 has other dates in its zips. */
const REPRODUCIBLE_CACHE_KEYS = ['8c0', '10c0'];
const LAST_VERSION_OF_YARN_4_0 = 8;

/** The entry of an embedded package that is installed as `name`. The caller sets `resolution`. */
export function buildTarballEntry(
  name: string,
  pkg: PlannedPackage,
  tarball: EmbeddedTarball,
  document: BerryDocument,
): Entry {
  // A package that was already a tarball in the project has a valid entry there.
  if (!tarball.members) return entryUnderName(document, unpatched(pkg.source), name);
  const { manifest } = tarball;
  const conditions = formatConditions(manifest, document);
  // Yarn installs a virtual copy of a package with peers, and so counts the package as optional.
  const mayBeSkipped = conditions !== undefined && hasPeers(manifest);
  return {
    ...buildManifestFields(manifest, pkg.name, document),
    version: pkg.version,
    resolution: '',
    checksum: mayBeSkipped ? undefined : computeChecksum(name, tarball, document),
    conditions,
    languageName: typeof manifest.languageName === 'string' ? manifest.languageName : 'node',
    linkType: 'hard',
  };
}

function hasPeers({ peerDependencies, peerDependenciesMeta }: Manifest): boolean {
  return Object.keys({ ...peerDependencies, ...recordIn(peerDependenciesMeta) }).length > 0;
}

/**
 * Yarn's checksum is that of the zip into which it repacks a tarball. Only an uncompressed zip, the
 * default since Yarn 4, can be built here byte for byte. Otherwise the entry gets no checksum, and
 * Yarn fills that in on install.
 */
function computeChecksum(
  name: string,
  { members }: EmbeddedTarball,
  document: BerryDocument,
): string | undefined {
  const cacheKey = String(document.metadata.cacheKey);
  if (!members || !REPRODUCIBLE_CACHE_KEYS.includes(cacheKey)) return undefined;
  const prefix = findChecksumPrefix(document, cacheKey);
  if (prefix === undefined) return undefined;
  const zip: HashedZip = { hash: createHash('sha512'), entries: new Map(), length: 0 };
  for (const { path, mode, content } of members()) {
    addToZip(zip, `node_modules/${name}/${path}`, FILE_TYPE.file | mode, content);
  }
  zip.hash.update(centralDirectory([...zip.entries.values()], zip.length));
  return prefix + zip.hash.digest('hex');
}

/**
 * Since Yarn 4.1 a checksum starts with the cache key. Yarn 4.0 writes the same version of the
 * lockfile, so there only the other checksums can tell. Returns `undefined` if there are none.
 */
function findChecksumPrefix(document: BerryDocument, cacheKey: string): string | undefined {
  const prefix = `${cacheKey}/`;
  if (!document.isYarn4) return '';
  if (document.version > LAST_VERSION_OF_YARN_4_0) return prefix;
  for (const { checksum } of document.entryByResolution.values()) {
    if (typeof checksum !== 'string') continue;
    if (checksum.startsWith(prefix)) return prefix;
    if (!checksum.includes('/')) return '';
  }
  return undefined;
}

/** Adds a file or a folder, after any of its parent folders that the zip lacks. */
function addToZip(zip: HashedZip, path: string, mode: number, content: Uint8Array): void {
  const parentPath = `${posix.dirname(path)}/`;
  if (parentPath !== './' && !zip.entries.has(parentPath)) {
    addToZip(zip, parentPath, FILE_TYPE.folder | 0o755, Buffer.alloc(0));
  }
  const entry = {
    name: Buffer.from(path),
    mode,
    deflated: false,
    crc: crc32(content),
    size: content.length,
    compressedSize: content.length,
    offset: zip.length,
  };
  const header = localHeader(entry);
  zip.entries.set(path, entry);
  zip.hash.update(header).update(content);
  zip.length += header.length + content.length;
}
