import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packageIdOf, patchHashOf } from './keys.ts';

const anyId = fc.constantFrom('a@1.0.0', '@s/a@1.0.0-rc.1+b', '/a@1.0.0', 'a@file:x (1)/a.tgz');
const anyPatchHash = fc.option(fc.constant('ab12'), { nil: undefined });
const { anyPeers } = fc.letrec((tie) => ({
  anyPeers: fc.array(tie('anyPeer'), { maxLength: 3 }).map((peers) => peers.join('')),
  anyPeer: fc
    .tuple(
      anyId,
      fc.oneof({ maxDepth: 3 }, fc.constant(''), fc.constant('(patch_hash=f0)'), tie('anyPeers')),
    )
    .map(([id, suffixes]) => `(${id}${suffixes})`),
}));

test("a key gives its own package and patch, whatever its peers' are", () => {
  fc.assert(
    fc.property(anyId, anyPatchHash, anyPeers, (id, patchHash, peers) => {
      const key = id + (patchHash ? `(patch_hash=${patchHash})` : '') + peers;
      expect([packageIdOf(key), patchHashOf(key)]).toEqual([id, patchHash]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
