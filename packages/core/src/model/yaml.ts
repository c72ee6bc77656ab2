import { brokenFile, type Source } from './json.ts';
import { yamlLibrary } from './libraries.ts';

/** Parses every document in a YAML file. With `strings`, `1.10` and `true` stay text. */
export function parseYaml(source: Source, { strings = false } = {}): unknown[] {
  const { CORE_SCHEMA, FAILSAFE_SCHEMA, loadAll, YAMLException } = yamlLibrary();
  try {
    return loadAll(source.text, null, { schema: strings ? FAILSAFE_SCHEMA : CORE_SCHEMA });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    // The exception's own message quotes nearby lines, which may hold a token.
    throw brokenFile(source, `invalid YAML, ${error.reason}`, error.mark.line + 1);
  }
}
