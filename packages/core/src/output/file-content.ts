import { readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fingerprint } from '../model/digest.ts';
import { MODULES, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import { fileSignature, unsettledFor } from '../project/signature.ts';

export type RegularFile = Exclude<ArtifactFile, { link: string }>;

/** Entries are made anew for each build and shared by its artifacts, so each is looked at once. */
const known = new WeakMap<
  object,
  { size: number; executable: boolean; signature: string; settlesAt: number }
>();
/** Up to this size, a file outside node_modules is known by its content. */
const SMALL = 1 << 24;

function statsOf(file: { source: string }) {
  let facts = known.get(file);
  if (!facts) {
    const stats = statSync(file.source);
    const { size, mode } = stats;
    facts = {
      size,
      executable: (mode & 0o111) !== 0,
      signature: fileSignature(stats),
      settlesAt: stats.ctimeMs + unsettledFor(stats),
    };
    known.set(file, facts);
  }
  return facts;
}

export function contentOf(file: RegularFile): Buffer {
  return 'source' in file ? readFileSync(file.source) : Buffer.from(file.content);
}

export function sizeOf(file: ArtifactFile): number {
  if ('link' in file) return 0;
  return 'source' in file ? statsOf(file).size : Buffer.byteLength(file.content);
}

/** 0755 or 0644, whatever the umask and the mode of the source. */
export function modeOf(file: RegularFile): number {
  return (file.executable ?? ('source' in file && statsOf(file).executable)) ? 0o755 : 0o644;
}

/** Changes whenever the file's content does. `path` is where it goes. */
export function signatureOf(path: string, file: RegularFile): string {
  // A bundler writes its files anew on every build, whether they have changed or not.
  const byContent = !('source' in file) || (!path.includes(MODULES) && sizeOf(file) < SMALL);
  return byContent || statsOf(file).settlesAt > Date.now()
    ? fingerprint([contentOf(file)])
    : statsOf(file).signature;
}

/** Changes whenever what the tree would write does. Packages' files are not read for it. */
export async function treeSignature(tree: FileTree): Promise<string> {
  let settlesAt = 0;
  for (const [path, file] of tree) {
    if ('source' in file && path.includes(MODULES))
      settlesAt = Math.max(settlesAt, statsOf(file).settlesAt);
  }
  // Whatever is written until then is read after it, and whatever is written later changes a time.
  if (settlesAt > Date.now()) await setTimeout(Math.min(2000, settlesAt - Date.now()) + 1);
  const lines = [...tree].map(([path, file]) =>
    'link' in file
      ? `${path} -> ${file.link}`
      : `${path} ${modeOf(file)} ${signatureOf(path, file)}`,
  );
  return fingerprint([lines.join('\n')]);
}
