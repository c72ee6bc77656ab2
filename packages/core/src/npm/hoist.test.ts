import { expect, test } from 'vitest';
import { planLayout } from './hoist.ts';

const edgeTo = (target) => ({
  name: target.replace(/^\?|@.*/g, ''),
  spec: '*',
  kind: target[0] === '?' ? 'peer' : 'prod',
  target: target.replace('?', ''),
});

/** `?a@1` is a peer edge. */
function graphOf(roots, edges) {
  const keys = new Set(
    [...roots, ...Object.values(edges).flat()].map((target) => target.replace('?', '')),
  );
  const packages = [...keys].map((key) => [
    key,
    { key, name: key.split('@')[0], edges: (edges[key] ?? []).map(edgeTo) },
  ]);
  return { roots: roots.map(edgeTo), packages: new Map(packages) };
}

const places = (graph, bundledNamesOf) =>
  planLayout(graph, bundledNamesOf)
    .map(({ path, pkg }) => `${path.replaceAll('node_modules/', '')}=${pkg.key}`)
    .sort();

test('a direct dependency takes the top, and the version that it displaces nests under its users', () => {
  const graph = graphOf(['a@1', 'leaf@2'], { 'a@1': ['b@1', 'leaf@1'], 'b@1': ['leaf@1'] });
  expect(places(graph)).toEqual([
    'a/leaf=leaf@1',
    'a=a@1',
    'b/leaf=leaf@1',
    'b=b@1',
    'leaf=leaf@2',
  ]);
});

test('a package stays beside the copy of its peer that its dependent loads', () => {
  const graph = graphOf(['a@1', 'host@2'], {
    'a@1': ['plugin@1', 'host@1'],
    'plugin@1': ['?host@1'],
  });
  expect(places(graph)).toEqual(['a/host=host@1', 'a/plugin=plugin@1', 'a=a@1', 'host=host@2']);
});

test('a package beside a bundle gets its own copy of what the bundle hides', () => {
  const graph = graphOf(['a@1', 'b@2'], { 'a@1': ['b@1'], 'b@1': ['leaf@1'] });
  const bundledNamesOf = ({ key }) => (key === 'a@1' ? ['leaf'] : []);
  expect(places(graph, bundledNamesOf)).toEqual(['a/b/leaf=leaf@1', 'a/b=b@1', 'a=a@1', 'b=b@2']);
});

test('names that differ only in case do not share a folder', () => {
  const graph = graphOf(['Leaf@1', 'a@1', 'b@1'], { 'a@1': ['leaf@1'], 'b@1': ['Leaf@1'] });
  expect(places(graph)).toEqual(['Leaf=Leaf@1', 'a/leaf=leaf@1', 'a=a@1', 'b=b@1']);
});

test('every edge of a random graph resolves to its target, cycles of conflicts included', () => {
  let state = 7;
  const pick = (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
  const some = () => [...'abcde'].filter(() => pick(3) === 0).map((name) => `${name}@${pick(3)}`);
  for (let round = 0; round < 300; round++) {
    const keys = [...'abcde'].flatMap((name) => [0, 1, 2].map((version) => `${name}@${version}`));
    const graph = graphOf(some(), Object.fromEntries(keys.map((key) => [key, some()])));
    const placements = planLayout(graph);
    expect(placements.length).toBeLessThan(5000);
    const byPath = new Map(placements.map((placement) => [placement.path, placement]));
    const find = (path = '', name) =>
      byPath.get(`${path && `${path}/`}node_modules/${name}`) ??
      find(path.replace(/\/?node_modules\/\w+$/, ''), name);
    for (const from of [undefined, ...placements.filter(({ linkTo }) => !linkTo)]) {
      const edges = from?.pkg.edges ?? graph.roots;
      expect(edges.map(({ name }) => find(from?.path, name).pkg.key)).toEqual(
        edges.map(({ target }) => target),
      );
    }
  }
});
