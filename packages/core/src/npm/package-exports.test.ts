import { expect, test } from 'vitest';
import { resolveConditionalTargets, resolveExportedTargets } from './package-exports.ts';

test.each([
  ['a lone target', './main.js', '.', ['./main.js']],
  ['a subpath that is not listed', './main.js', './main.js', []],
  ['the first condition that holds', { import: './m.js', node: './n.js' }, '.', ['./n.js']],
  [
    'a condition with no match inside',
    { node: { deno: './d.js' }, default: './x.js' },
    '.',
    ['./x.js'],
  ],
  ['null', { node: null, default: './x.js' }, '.', []],
  ['conditions mixed with subpaths', { '.': './a.js', default: './b.js' }, '.', []],
  ['the first well-formed fallback', ['bad', './a.js', './b.js'], '.', ['./a.js']],
  ['an exact key over a pattern', { './*': './any/*', './a': './a.js' }, './a', ['./a.js']],
  ['the longer prefix', { './*.js': './1/*', './a/*': './2/*' }, './a/b.js', ['./2/b.js']],
  ['a star with nothing to stand for', { './a*': './*.js' }, './a', []],
  ['a dollar sign in the subpath', { './*': './lib/*' }, './$&', ['./lib/$&']],
  ['a target that leaves the package', './lib/%2e%2e/../x.js', '.', []],
  ['a subpath that leaves the package', { './*': './lib/*' }, './../x.js', []],
  ['a target that is a URL', './a%20b.js?query', '.', ['./a b.js']],
])('exports with %s', (_case, exports, subpath, targets) => {
  expect(resolveExportedTargets({ exports }, subpath, 'require')).toEqual(targets);
});

test('every target that some supported Node may choose is given', () => {
  const exports = { 'module-sync': './sync.js', require: './r.js', import: './i.js' };
  expect(resolveExportedTargets({ exports }, '.', 'either')).toEqual([
    './sync.js',
    './r.js',
    './i.js',
  ]);
});

test('the browser condition takes the place of node', () => {
  const exports = { node: './n.js', browser: './b.js' };
  expect(resolveConditionalTargets({ exports }, '.', 'import', 'browser')).toEqual(['./b.js']);
});

test.each([
  ['dep/*', ['dep/a']],
  ['../*', []],
  ['node:*', []],
])('imports may map to a package, but not outside: %s', (target, targets) => {
  expect(resolveExportedTargets({ imports: { '#x/*': target } }, '#x/a', 'import')).toEqual(
    targets,
  );
});
