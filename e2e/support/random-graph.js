export const LIBRARY_NAMES = [...'abcdefgh'].map((letter) => `lib-${letter}`);

/** Returns `pick(count)`, which gives a repeatable pseudo-random integer below `count`. */
export function createPicker(seed) {
  let state = seed * 7919;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}

/**
 * Makes up a registry's packages in two major versions each, with conflicts, cycles, aliases and
 * optional dependencies.
 */
export function pickPackages(pick) {
  const packages = { 'for-aix@1.0.0': { os: ['aix'] } };
  for (const major of [1, 2]) {
    packages[`host@${major}.0.0`] = {};
    packages[`plugin@${major}.0.0`] = { peerDependencies: { host: `^${major}.0.0` } };
    for (const name of LIBRARY_NAMES) {
      packages[`${name}@${major}.0.0`] = pickDependencies(pick, 4, { name, major });
    }
  }
  return packages;
}

/**
 * Picks the dependencies of `library`, or of an app if it is omitted. Each other library has one
 * chance in `odds` of being picked.
 */
export function pickDependencies(pick, odds, library) {
  const dependencies = {};
  const optionalDependencies = {};
  for (const [index, name] of LIBRARY_NAMES.entries()) {
    if (name === library?.name || pick(odds) !== 0) continue;
    // Only first majors depend on earlier libraries, because other cycles could nest without end.
    const isEarlier = index <= LIBRARY_NAMES.indexOf(library?.name);
    if (isEarlier && library.major === 2) continue;
    const major = isEarlier ? 1 : 1 + pick(2);
    const range = `^${major}.0.0`;
    const kind = pick(6);
    if (kind === 0) dependencies[`alias-${name}-${major}`] = `npm:${name}@${range}`;
    else if (kind === 1 && library) optionalDependencies[name] = range;
    else dependencies[name] = range;
  }
  if (pick(3) === 0) {
    // A dependent of the plugin also provides its peer, since managers differ in any other case.
    const range = `^${1 + pick(2)}.0.0`;
    dependencies.plugin = range;
    dependencies.host = range;
  }
  if (library && pick(5) === 0) optionalDependencies['for-aix'] = '^1.0.0';
  return { dependencies, optionalDependencies };
}
