import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from './project.fixture.ts';
import { readYamlSettings } from './read-yaml-settings.ts';

test("a range in Yarn's settings stays text, though it looks like a number", () => {
  const dir = createFolder({ '.yarnrc.yml': 'enableScripts: false\ncatalog:\n  a: 1.10\n' });
  expect(readYamlSettings(join(dir, '.yarnrc.yml'))).toEqual({
    enableScripts: false,
    catalog: { a: '1.10' },
  });
});
