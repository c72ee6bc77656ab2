import type { ArtifactFile } from '../model/file-tree.ts';
import { readContent, sizeOf } from './file-content.ts';

const MAX_PLACEHOLDER_SIZE = 8192;
const ASKS_FOR_GENERATOR = /\bthrow\b[^;]{0,200}\bgenerate\b/;

/** Whether a script only holds the place of generated code, and asks to run the generator. */
export function isPlaceholder(file: ArtifactFile): boolean {
  if ('link' in file || sizeOf(file) > MAX_PLACEHOLDER_SIZE) return false;
  const code = readContent(file).toString();
  return ASKS_FOR_GENERATOR.test(code) && !/\brequire\(|\bimport\b[\s\w{},*]*["']/.test(code);
}
