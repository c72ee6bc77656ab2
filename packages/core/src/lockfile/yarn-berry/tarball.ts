import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import {
  centralDirectory,
  FILE_TYPE,
  localHeader,
  type ZipEntry,
} from '../../encoding/zip-format.ts';
import { recordIn, stringsIn, type Manifest } from '../../npm/manifest.ts';
import type { Embedded } from '../lockfile.ts';
import { withProtocol } from './keys.ts';
import type { BerryDocument, Entry } from './document.ts';

/** Yarn 4 added the `npm:` prefix to dependency lists, and a hash to a tarball's resolution. */
export const YARN_4_SINCE = 7;

/** A manifest as a lockfile entry has it. `--immutable` compares the text, so this must be exact. */
export function manifestFields(
  manifest: Manifest,
  name: string,
  { version }: BerryDocument,
): Partial<Entry> {
  const {
    dependencies,
    devDependencies,
    optionalDependencies = {},
    peerDependencies,
    bin,
  } = manifest;
  const listed = Object.entries({ ...devDependencies, ...dependencies, ...optionalDependencies });
  const dependenciesMeta = { ...recordIn(manifest.dependenciesMeta) };
  for (const one of Object.keys(optionalDependencies)) {
    dependenciesMeta[one] = { ...recordIn(dependenciesMeta[one]), optional: true };
  }
  const programs = Object.entries(
    typeof bin === 'string' ? { [name]: bin } : (stringsIn(bin) ?? {}),
  );
  return {
    dependencies: Object.fromEntries(
      listed.map(([one, spec]) => [one, version >= YARN_4_SINCE ? withProtocol(spec) : spec]),
    ),
    peerDependencies,
    dependenciesMeta,
    peerDependenciesMeta: manifest.peerDependenciesMeta,
    bin: Object.fromEntries(
      programs.map(([command, path]) => [posix.basename(command), path.replaceAll('\\', '/')]),
    ),
  };
}

/**
 * Yarn's checksum is that of the zip into which it repacks a tarball. Only an uncompressed one,
 * the default since Yarn 4, can be built here byte for byte; Yarn fills in any other on install.
 */
export function zipChecksum(
  name: string,
  { members }: Embedded,
  { metadata }: BerryDocument,
): string | undefined {
  if (!members || !String(metadata.cacheKey).endsWith('c0')) return undefined;
  const hash = createHash('sha512');
  const entries = new Map<string, ZipEntry>();
  let offset = 0;
  const add = (path: string, mode: number, content: Uint8Array): void => {
    const parent = `${posix.dirname(path)}/`;
    if (parent !== './' && !entries.has(parent))
      add(parent, FILE_TYPE.folder | 0o755, Buffer.alloc(0));
    const size = content.length;
    const entry = {
      name: Buffer.from(path),
      mode,
      deflated: false,
      crc: crc32(content),
      size,
      compressedSize: size,
      offset,
    };
    const header = localHeader(entry);
    entries.set(path, entry);
    hash.update(header).update(content);
    offset += header.length + size;
  };
  for (const { path, mode, content } of members())
    add(`node_modules/${name}/${path}`, FILE_TYPE.file | mode, content);
  return `${String(metadata.cacheKey)}/${hash.update(centralDirectory([...entries.values()], offset)).digest('hex')}`;
}
