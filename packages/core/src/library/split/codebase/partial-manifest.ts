import { checkShape, isRecord, parseJson, type Source } from '../../../encoding/json.ts';
import { manifestSchema, recordIn, type Manifest } from '../../../npm/manifest.ts';
import { readText } from '../../../project/disk.ts';

/** Replaces a `null` range, which means "use the range of the nearest parent manifest". */
export const INHERITED_RANGE = 'inherit:';

/** Reads a package.json that may be missing or empty, and whose ranges may be `null`. */
export function readPartialManifest(file: string): Manifest {
  const text = readText(file) ?? '';
  if (text.trim() === '') return {};
  const source: Source = { file, text, code: 'MANIFEST_INVALID', hint: 'Correct the manifest.' };
  const data = parseJson(source);
  for (const [field, section] of Object.entries(recordIn(data))) {
    if (!/dependencies$/i.test(field) || !isRecord(section)) continue;
    for (const name of Object.keys(section)) section[name] ??= INHERITED_RANGE;
  }
  return checkShape(manifestSchema, data, source);
}
