import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packageId, patchHashOf } from './document.ts';

const id = fc.constantFrom('a@1.0.0', '@s/a@1.0.0-rc.1+b', '/a@1.0.0', 'a@file:x (1)/a.tgz');
const { peers } = fc.letrec((tie) => ({
  peers: fc.array(tie('peer'), { maxLength: 3 }).map((list) => list.join('')),
  peer: fc
    .tuple(
      id,
      fc.oneof({ maxDepth: 3 }, fc.constant(''), fc.constant('(patch_hash=f0)'), tie('peers')),
    )
    .map(([name, own]) => `(${name}${own})`),
}));

test("a key gives its own package and patch, whatever its peers' are", () => {
  fc.assert(
    fc.property(
      id,
      fc.option(fc.constant('ab12'), { nil: undefined }),
      peers,
      (own, hash, rest) => {
        const key = own + (hash ? `(patch_hash=${hash})` : '') + rest;
        expect([packageId(key), patchHashOf(key)]).toEqual([own, hash]);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
