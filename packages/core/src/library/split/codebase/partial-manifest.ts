import { checkShape, isRecord, parseJson, type Source } from '../../../encoding/json.ts';
import { manifestSchema, type Manifest } from '../../../npm/manifest.ts';
import { readText } from '../../../project/disk.ts';

/** Stands for a `null` version: the nearest parent manifest's. */
export const INHERITED = 'inherit:';

/** Reads a package.json that may be missing or empty, and whose versions may be `null`. */
export function readPartialManifest(file: string): Manifest {
  const text = readText(file) ?? '';
  if (text.trim() === '') return {};
  const source: Source = { file, text, code: 'MANIFEST_INVALID', hint: 'Correct the manifest.' };
  const data = parseJson(source);
  for (const [field, section] of Object.entries(isRecord(data) ? data : {})) {
    if (!/dependencies$/i.test(field) || !isRecord(section)) continue;
    for (const name of Object.keys(section)) section[name] ??= INHERITED;
  }
  return checkShape(manifestSchema, data, source);
}
