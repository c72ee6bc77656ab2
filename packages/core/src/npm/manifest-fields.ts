import { isRecord, sortedRecord, unlessEmpty } from '../encoding/json.ts';
import type { Edge, EdgeKind } from './graph.ts';
import { recordIn, type Manifest } from './manifest.ts';

/** The manifest's sections for these direct dependencies. Only `dependencies` is always there. */
export function dependencySections(roots: Edge[]): Manifest {
  return {
    dependencies: sectionOf(roots, 'prod'),
    ...unlessEmpty('optionalDependencies', sectionOf(roots, 'optional')),
    ...unlessEmpty('devDependencies', sectionOf(roots, 'dev')),
  };
}

/** Objects merge, other values replace, and `undefined` or `null` removes the field. */
export function mergeFields(
  base: Record<string, unknown>,
  fields: Record<string, unknown>,
): Record<string, unknown> {
  const merged = { ...base };
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined || value === null) delete merged[key];
    else if (isRecord(value)) merged[key] = mergeFields(recordIn(merged[key]), value);
    else merged[key] = value;
  }
  return merged;
}

function sectionOf(roots: Edge[], kind: EdgeKind): Record<string, string> {
  const edges = roots.filter((root) => root.kind === kind);
  return sortedRecord(edges.map(({ name, spec }) => [name, spec]));
}
