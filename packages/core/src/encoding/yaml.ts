import { lazy } from '../control/memoize.ts';
import { LIMITS, pastLimit } from '../errors/limits.ts';
import { brokenFile, type Source } from './json.ts';
import { yamlLibrary } from './lazy-parsers.ts';

/** pnpm honours `<<: *anchor`, which the core schema would take for an ordinary key. */
const schemaWithMerge = lazy(() => {
  const { CORE_SCHEMA, Type } = yamlLibrary();
  const resolve = (data: unknown): boolean => data === '<<';
  const merge = new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve });
  return CORE_SCHEMA.extend({ implicit: [merge] });
});

const TOO_DEEP = `it is nested more than ${LIMITS.nesting} deep`;

/** Parses every document in a YAML file. With `strings`, `1.10` and `true` stay text. */
export function parseYaml(source: Source, { strings = false } = {}): unknown[] {
  const { FAILSAFE_SCHEMA, loadAll, YAMLException } = yamlLibrary();
  const mayHaveMergeKey = source.text.includes('<<');
  const typedSchema = mayHaveMergeKey ? schemaWithMerge() : yamlLibrary().CORE_SCHEMA;
  // The library counts a scalar, and the document around it, as levels.
  const options = { schema: strings ? FAILSAFE_SCHEMA : typedSchema, maxDepth: LIMITS.nesting + 2 };
  try {
    const documents = loadAll(source.text, null, options);
    const mayHaveAnchor = /(?<!\w)&\S/.test(source.text);
    if (mayHaveAnchor) checkExpansion(source, documents);
    return documents;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = error.mark.line + 1;
    if (error.reason.includes('maxDepth')) throw pastLimit(source.file, TOO_DEEP, line);
    // The exception's own message quotes nearby lines, which may hold a token.
    throw brokenFile(source, `invalid YAML, ${error.reason}`, line);
  }
}

/**
 * Refuses a file whose aliases expand to too much data. Aliases parse to shared values, so such a
 * file is cheap to parse, and fills the memory only when it is walked or written out.
 */
function checkExpansion({ file, text }: Source, documents: unknown[]): void {
  let room = text.length + LIMITS.aliasGrowth;
  const visit = (value: unknown, depth: number): void => {
    room -= typeof value === 'string' ? value.length + 1 : 1;
    if (room < 0)
      throw pastLimit(file, `its aliases add more than ${LIMITS.aliasGrowth} characters`);
    if (typeof value !== 'object' || value === null) return;
    if (depth > LIMITS.nesting) throw pastLimit(file, `${TOO_DEEP}, or an alias holds itself`);
    if (Array.isArray(value)) {
      for (const item of value) visit(item, depth + 1);
    } else {
      for (const [key, item] of Object.entries(value)) {
        room -= key.length;
        visit(item, depth + 1);
      }
    }
  };
  visit(documents, 0);
}
