import { expect, test } from 'vitest';
import { selectDescriptiveFields } from './package-fields.ts';

test('descriptive fields are those that neither an install nor Node acts on', () => {
  const descriptive = { description: 'An app', config: { port: 80 }, ownKey: [1] };
  const others = {
    name: 'app',
    main: 'src/index.js',
    bin: 'cli.js',
    os: ['darwin'],
    scripts: { postinstall: 'tool' },
    workspaces: ['packages/*'],
    devDependencies: { tool: '^1' },
  };
  expect(selectDescriptiveFields({ ...descriptive, ...others })).toEqual(descriptive);
});
