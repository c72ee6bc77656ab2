import { basename } from 'node:path';
import { brokenFile, isRecord, type Source } from '../encoding/json.ts';
import { parseYaml } from '../encoding/yaml.ts';
import { recordIn } from '../npm/manifest.ts';
import { readSettingsFile } from './disk.ts';

const YARN_SETTINGS_WITH_RANGES = new Set(['packageExtensions', 'catalog', 'catalogs']);

/** Reads a file such as pnpm-workspace.yaml. Returns `undefined` if the file does not exist. */
export function readYamlSettings(file: string): Record<string, unknown> | undefined {
  const source = readSettingsFile(file);
  if (!source) return undefined;
  const settings = parseYaml(source)[0] ?? {};
  if (!isRecord(settings)) throw brokenFile(source, 'it should hold `name: value` settings');
  return basename(file) === '.yarnrc.yml' ? { ...settings, ...parseYarnRanges(source) } : settings;
}

/** Yarn reads every value as text, so a range of `1.10` is not the number 1.1. */
function parseYarnRanges(source: Source): Record<string, unknown> {
  const settings = recordIn(parseYaml(source, { strings: true })[0]);
  return Object.fromEntries(
    Object.entries(settings).filter(([key]) => YARN_SETTINGS_WITH_RANGES.has(key)),
  );
}
