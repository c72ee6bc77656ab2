import { systemCode } from '../errors/errors.ts';
import type { ArtifactFile } from '../model/file-tree.ts';
import { readContent, sizeOf, type RegularFile } from './file-content.ts';
import { holdsPrivateKey, isCredentialText, isPublicKeyText } from './secret-content.ts';
import { classifyName } from './secret-names.ts';

/** A larger file is judged by its name alone. */
export const READ_SIZE_LIMIT = 2 ** 20;

/** Images, fonts, media, archives and compiled code, which are not worth opening. */
const BINARY_NAME =
  /\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|pdf|zip|t?gz|br|wasm|node|so)$/i;

/** `unread` is a link, or a file that is too large, cannot be read, or has a binary's name. */
type ContentKind = 'private-key' | 'credentials' | 'public-key' | 'text' | 'binary' | 'unread';

const contentKindByFile = new WeakMap<ArtifactFile, ContentKind>();

/**
 * Whether a file looks like a key or a credential. No pattern or folder that we infer takes one.
 */
export function looksLikeSecret(path: string, file: ArtifactFile): boolean {
  // A file may have been given another name on its way into the tree.
  const names = ('source' in file ? [path, file.source] : [path]).map(classifyName);
  if (names.includes('secret')) return true;
  const content = BINARY_NAME.test(path) ? 'unread' : readContentKind(file);
  if (content === 'private-key') return true;
  if (content === 'credentials' && !names.includes('template')) return true;
  if (names.includes('key')) return content !== 'public-key' && !isTooLarge(file);
  // Babylon.js keeps textures in binary files that end in `.env`.
  return names.includes('env') && content !== 'binary' && !isTooLarge(file);
}

/** Artifacts share their files, so each is read once. */
function readContentKind(file: ArtifactFile): ContentKind {
  if ('link' in file || isTooLarge(file)) return 'unread';
  const kind = contentKindByFile.get(file) ?? classifyFile(file);
  contentKindByFile.set(file, kind);
  return kind;
}

function classifyFile(file: RegularFile): ContentKind {
  // A pipe or a device has no size, and reading one might never end.
  const bytes = ifReadable(() => (sizeOf(file) === 0 ? undefined : readContent(file)));
  if (!bytes) return 'unread';
  const text = decode(bytes);
  if (text.includes('\0')) return 'binary';
  if (holdsPrivateKey(text)) return 'private-key';
  if (isCredentialText(text)) return 'credentials';
  return isPublicKeyText(text) ? 'public-key' : 'text';
}

/** All that is looked for is ASCII, which Latin-1 decodes fastest. PowerShell writes UTF-16. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb;
  return bytes.toString('latin1', hasUtf8Mark ? 3 : 0);
}

function isTooLarge(file: ArtifactFile): boolean {
  return (ifReadable(() => sizeOf(file)) ?? 0) > READ_SIZE_LIMIT;
}

/** A file that cannot be read cannot ship either, and the step that copies it says so. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return undefined;
  }
}
