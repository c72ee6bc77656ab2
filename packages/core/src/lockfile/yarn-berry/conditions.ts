// An entry's `conditions` are the `os`, `cpu` and `libc` of its manifest in one expression, such as
// `(os=linux | os=darwin) & !cpu=ia32`.
import { listIn, type Manifest } from '../../npm/manifest.ts';
import type { PlatformLimits } from '../../npm/platform.ts';
import type { BerryDocument } from './document.ts';

/** The version of the lockfile from which Yarn records each field. */
const FIRST_VERSION_BY_FIELD = { os: 5, cpu: 5, libc: 6 };

export function parseConditions(conditions: unknown): PlatformLimits | undefined {
  if (typeof conditions !== 'string') return undefined;
  return {
    os: listValues(conditions, 'os'),
    cpu: listValues(conditions, 'cpu'),
    libc: listValues(conditions, 'libc'),
  };
}

/** Returns `undefined` for a package that runs everywhere. */
export function formatConditions(
  manifest: Manifest,
  { version }: Pick<BerryDocument, 'version'>,
): string | undefined {
  const clauses = Object.entries(FIRST_VERSION_BY_FIELD).flatMap(([field, firstVersion]) => {
    // Unlike npm, Yarn ignores a field that is a single string.
    if (version < firstVersion || !Array.isArray(manifest[field])) return [];
    const terms = listIn(manifest[field]).map((value) => formatTerm(field, value));
    return terms.length > 1 ? `(${terms.join(' | ')})` : terms;
  });
  return clauses.length > 0 ? clauses.join(' & ') : undefined;
}

/** The values of one field as a manifest has them, such as `!ia32` for `!cpu=ia32`. */
function listValues(conditions: string, field: string): string[] {
  const matches = conditions.matchAll(new RegExp(`(!?)${field}=([\\w-]+)`, 'g'));
  return [...matches].map(([, negation, value]) => `${negation}${value}`);
}

function formatTerm(field: string, value: string): string {
  return value.startsWith('!') ? `!${field}=${value.slice(1)}` : `${field}=${value}`;
}
