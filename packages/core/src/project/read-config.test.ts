import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addConflict, createFolder, ENCODINGS } from './project.fixture.ts';
import { findConfig, readConfig } from './read-config.ts';

function readConfigText(extension: string, content: string | Uint8Array) {
  const name = `package-splitter.config.${extension}`;
  return readConfig(join(createFolder({ [name]: content }), name));
}

test('a folder has no config file or one, and several are an error', () => {
  const yamlFile = { 'package-splitter.config.yml': '' };
  const dir = createFolder(yamlFile);
  expect(findConfig(dir)).toBe(join(dir, 'package-splitter.config.yml'));
  expect(findConfig(createFolder())).toBeUndefined();
  expect(() => findConfig(createFolder({ ...yamlFile, 'package-splitter.config.js': '' }))).toThrow(
    'There are several config files: package-splitter.config.js, package-splitter.config.yml.',
  );
});

describe.each([
  ['json', '{\n  // a note\n  "outDir": "é",\n}\n'],
  ['yaml', '# a note\noutDir: é\ncache: false\n'],
  ['ts', "export default {\n  outDir: 'é' as string,\n};\n"],
])('a .%s config file', (extension, text) => {
  test.each(Object.entries(ENCODINGS))('may be saved with %s', async (_name, encode) => {
    expect((await readConfigText(extension, encode(text))).outDir).toBe('é');
  });

  test('has its merge conflict named', async () => {
    await expect(readConfigText(extension, addConflict(text))).rejects.toThrow(
      'at line 2: it has merge-conflict markers',
    );
  });
});

test.each([
  ['cjs', "module.exports = { outDir: 'out' };"],
  ['mjs', "export default Promise.resolve({ outDir: 'out' });"],
  ['json', '{ "$schema": "./schema.json", "outDir": "out" }'],
])('a .%s file with %s gives just the options', async (extension, text) => {
  expect(await readConfigText(extension, text)).toEqual({ outDir: 'out' });
});

test('an empty YAML file has no options', async () => {
  expect(await readConfigText('yml', '')).toEqual({});
});

test('an error in a script is reported with its line, and without its details', async () => {
  await expect(readConfigText('js', "\nthrow new Error('broken\\ndetails');")).rejects.toThrow(
    '[CONFIG_INVALID] Cannot load the file at line 2: broken\nFile:',
  );
});

test('an unknown option is reported with the file', async () => {
  await expect(readConfigText('yaml', 'outdir: out')).rejects.toMatchObject({
    code: 'INVALID_OPTIONS',
    file: expect.stringMatching(/package-splitter\.config\.yaml$/),
  });
});

test('a config file that is named has to exist', async () => {
  const file = join(createFolder(), 'missing.json');
  await expect(readConfig(file)).rejects.toMatchObject({ code: 'FILE_NOT_FOUND', file });
});
