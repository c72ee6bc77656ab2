import { brokenFile, isRecord } from '../encoding/json.ts';
import { parseYaml } from '../encoding/yaml.ts';
import { readSettingsFile } from './disk.ts';

/** Reads a file such as pnpm-workspace.yaml. Returns `undefined` if the file does not exist. */
export function readYamlSettings(file: string): Record<string, unknown> | undefined {
  const source = readSettingsFile(file);
  if (!source) return undefined;
  const settings = parseYaml(source)[0] ?? {};
  if (!isRecord(settings)) throw brokenFile(source, 'it should hold `name: value` settings');
  return settings;
}
