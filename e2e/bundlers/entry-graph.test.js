import { describe, expect, test } from 'vitest';
import { packagesIn, readJson, readText } from '../support/folders.js';
import { createProject, matrix, requiring, resultOf } from '../support/project.js';
import { everyKindOfImport, projectOf } from '../support/scenarios.js';

describe.each(matrix)('$bundler with $manager', (tools) => {
  test('each entry lists exactly what its emitted files can load', async () => {
    const { files, entries, reached, rollup } = everyKindOfImport;
    const project = await createProject({
      ...tools,
      ...projectOf(...reached.a, ...reached.b, 'shaken-out'),
      files,
    });
    const listed = async (chosen) => {
      await project.build(
        { modules: 'none' },
        { entries: chosen, rollup, out: Object.keys(chosen).join('') },
      );
      return Object.keys(
        readJson(project.dir, Object.keys(chosen).join(''), 'package.json').dependencies,
      );
    };
    expect(await listed({ a: entries.a })).toEqual(reached.a);
    expect(await listed({ b: entries.b })).toEqual(reached.b);
    expect(await listed(entries)).toEqual([...new Set([...reached.a, ...reached.b])].sort());
  });

  test('requests become package names', async () => {
    const sub = { files: { 'sub.js': "exports.id = 'sub';" } };
    const project = await createProject({
      ...tools,
      packages: {
        'dep@1.0.0': sub,
        '@s/dep@1.0.0': sub,
        'punycode@1.0.0': {},
        'driver@1.0.0': {},
        'new-name@1.0.0': {},
      },
      manifest: {
        imports: { '#db': { types: './db.d.ts', node: 'driver' }, '#other': 'unused' },
        dependencies: { dep: '^1', '@s/dep': '^1', punycode: '^1', driver: '^1', 'new-name': '^1' },
      },
      files: {
        'config.json': { id: 'config' },
        'src/index.js': `
          exports.later = () => [require('/opt/nodejs/x'), require('node:sqlite')];
          require('fs/promises');
          exports.result = [require('dep/sub'), require('@s/dep/sub'), require('./config.json'),
            require('punycode/'), require('#db'), require('old-name')].map((loaded) => loaded.id);`,
      },
    });
    const externals = {
      './config.json': './config.json',
      '/opt/nodejs/x': '/opt/nodejs/x',
      'old-name': 'new-name',
    };
    // Rollup hoists every `require`, so the ones that cannot load go before the artifact is run.
    const removeUnloadable = () =>
      project.write({
        'src/index.js': readText(project.dir, 'src/index.js').replace(/.*exports\.later.*/, ''),
      });
    const { warnings } = await project.build({ modules: 'none' }, { externals });
    expect(warnings).toEqual([expect.stringMatching(/EXTERNAL_NOT_SHIPPED.*config\.json/)]);
    expect(Object.keys(project.manifest().dependencies)).toEqual([
      '@s/dep',
      'dep',
      'driver',
      'new-name',
      'punycode',
    ]);
    expect(project.manifest().imports).toEqual({ '#db': { types: './db.d.ts', node: 'driver' } });

    removeUnloadable();
    expect((await project.build({ include: ['config.json'] }, { externals })).warnings).toEqual([]);
    expect(await resultOf(project.dist)).toEqual([
      'sub',
      'sub',
      'config',
      'punycode@1.0.0',
      'driver@1.0.0',
      'new-name@1.0.0',
    ]);
  });

  test.each([
    ['module', "import dep from 'dep'; export const result = dep.id;"],
    ['commonjs', "exports.result = require('dep').id;"],
  ])('`type` follows the output, not a %s source', async (type, source) => {
    const { packages, manifest } = projectOf('dep');
    const project = await createProject({
      ...tools,
      packages,
      manifest: { ...manifest, type },
      files: { 'src/index.js': source },
    });
    for (const esm of [true, false]) {
      await project.build({}, { esm });
      expect(project.manifest()).toMatchObject({
        type: esm ? 'module' : 'commonjs',
        main: 'index.js',
      });
      expect(await resultOf(project.dist)).toBe('dep@1.0.0');
    }
  });
});

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test('an import in a `try` ships where the project has it, and is skipped where not', async () => {
    const project = await createProject({
      bundler,
      ...projectOf('present'),
      files: {
        'src/index.js': `
          exports.result = [];
          try { exports.result.push(require('present').id); } catch {}
          try { exports.result.push(require('absent').id); } catch {}
          exports.later = async () => { try { await import('also-absent'); } catch {} };`,
      },
    });
    const { warnings } = await project.build();
    expect(
      warnings.map((text) => /OPTIONAL_SKIPPED.* src\/index\.js .*?"(.+?)"/.exec(text)[1]).sort(),
    ).toEqual(['absent', 'also-absent']);
    expect(await resultOf(project.dist)).toEqual(['present@1.0.0']);
  });

  test('every import that cannot ship is reported at once', async () => {
    const project = await createProject({
      bundler,
      packages: { 'tool@1.0.0': { dependencies: { hoisted: '1' } }, 'hoisted@1.0.0': {} },
      manifest: { devDependencies: { tool: '^1' } },
      files: {
        'src/index.js': requiring('tool', './other.js'),
        'src/other.js': requiring('hoisted/sub'),
      },
    });
    const { message } = await project.build().catch((error) => error);
    expect(message).toMatch(/index\.js imports "tool", which is only a devDependency/);
    expect(message).toMatch(/other\.js imports "hoisted\/sub", which is not a declared dependency/);
    expect(message).toMatch(
      /File: .*package\.json\nFix: Add (?:tool, hoisted|hoisted, tool) to "dependencies"/,
    );

    project.write({ 'src/index.js': requiring('tool') });
    await expect(project.build()).rejects.toThrow('[DEV_DEPENDENCY]');
    await project.build({ packagerOptions: { production: false }, modules: 'install' });
    expect(project.manifest()).toMatchObject({ dependencies: { tool: '^1' } });
    expect(packagesIn(project.dist)).toEqual(['hoisted@1.0.0', 'tool@1.0.0']);
  });
});
