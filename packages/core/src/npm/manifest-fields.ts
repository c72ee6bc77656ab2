import { isRecord, sortedRecord, unlessEmpty } from '../encoding/json.ts';
import type { Edge, EdgeKind } from './graph.ts';
import type { Manifest } from './manifest.ts';

export function dependencySections(roots: Edge[]): Manifest {
  const section = (kind: EdgeKind): Record<string, string> =>
    sortedRecord(roots.filter((root) => root.kind === kind).map(({ name, spec }) => [name, spec]));
  return {
    dependencies: section('prod'),
    ...unlessEmpty('optionalDependencies', section('optional')),
    ...unlessEmpty('devDependencies', section('dev')),
  };
}

/** Objects merge, other values replace, and `undefined` or `null` removes the field. */
export function mergeFields(
  base: Record<string, unknown>,
  fields: Record<string, unknown>,
): Record<string, unknown> {
  const merged = { ...base };
  for (const [key, value] of Object.entries(fields)) {
    const old = merged[key];
    if (value === undefined || value === null) delete merged[key];
    else merged[key] = isRecord(value) ? mergeFields(isRecord(old) ? old : {}, value) : value;
  }
  return merged;
}
