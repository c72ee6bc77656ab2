import { expect, test } from 'vitest';
import { resolveSettings } from '../../options/settings.ts';
import { checkFinalOutput } from './final-output.ts';
import { createProject } from './project.fixture.ts';

function fateOf(output, { dependencies = { dep: '^1' }, options = {} } = {}): string {
  const project = createProject({ manifest: { dependencies } });
  const warnings: string[] = [];
  const host = { warn: ({ code }) => warnings.push(code) };
  const build = { project, settings: resolveSettings(options), host };
  try {
    const isPacked = checkFinalOutput(build, { dir: '/repo/dist', pluginNames: [], ...output });
    return isPacked ? 'packed' : warnings.join();
  } catch (error) {
    return error.code;
  }
}

const svelteKit = { dir: '/repo/.svelte-kit/output/server', adapter: '@sveltejs/adapter-node' };
const astro = { pluginNames: ['@astro/plugin-build-internals'] };
const withNodeAdapter = { dependencies: { '@astrojs/node': '^9' } };

test.each([
  ['an ordinary output', {}, {}, 'packed'],
  ['a folder with a similar name', { dir: '/repo/my.next/server' }, {}, 'packed'],
  ["SvelteKit's Node adapter", svelteKit, {}, 'BUNDLER_UNSUPPORTED'],
  ['the same, with no dependencies', svelteKit, { dependencies: {} }, 'OPTION_IGNORED'],
  ['a static site', { ...svelteKit, adapter: '@sveltejs/adapter-static' }, {}, 'OPTION_IGNORED'],
  ['Nuxt', { pluginNames: ['nuxt:config'] }, {}, 'OPTION_IGNORED'],
  ['Next.js', { dir: '/repo/.next/server' }, {}, 'BUNDLER_UNSUPPORTED'],
  ["Astro's Node adapter", astro, withNodeAdapter, 'packed'],
  ['Astro with another adapter', astro, {}, 'OPTION_IGNORED'],
  [
    'a copy of an unfinished output',
    astro,
    { ...withNodeAdapter, options: { format: 'zip' } },
    'BUNDLER_UNSUPPORTED',
  ],
])('%s', (_, output, setup, fate) => {
  expect(fateOf(output, setup)).toBe(fate);
});
