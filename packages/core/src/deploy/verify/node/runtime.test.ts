import { expect, test } from 'vitest';
import { describeRuntime } from './runtime.ts';

const REQUIRE = '--experimental-require-module';
const DETECT = '--experimental-detect-module';

test.each([
  [{}, 'on', 'on'],
  [{ version: 22 }, 'on', 'on'],
  [{ version: 18, options: REQUIRE }, 'off', 'off'],
  [{ version: 'v22.11.0' }, 'doubtful', 'on'],
  [{ version: '22.6', options: '' }, 'off', 'off'],
  [{ version: '20.18', options: [REQUIRE, DETECT] }, 'on', 'on'],
  [{ options: `${REQUIRE} --no-require-module` }, 'off', 'on'],
  [{ options: '--no_experimental_detect_module' }, 'on', 'off'],
])(
  'for %j, require of ES modules is %s and detection is %s',
  (node, requireModule, detectModule) => {
    expect(describeRuntime(node, false)).toMatchObject({ requireModule, detectModule });
  },
);

test.each([
  [{}, 'doubtful', 'doubtful'],
  [{ version: 18 }, 'off', 'off'],
  [{ version: 22 }, 'doubtful', 'doubtful'],
  [{ version: 20, options: '' }, 'off', 'on'],
  [{ version: 22, options: '--enable-source-maps' }, 'off', 'off'],
  [{ version: 24, options: REQUIRE }, 'on', 'off'],
  [{ version: 24, options: DETECT }, 'off', 'on'],
  [{ version: 26, options: '' }, 'doubtful', 'doubtful'],
])('on Lambda with %j, they are %s and %s', (node, requireModule, detectModule) => {
  expect(describeRuntime(node, true)).toMatchObject({ requireModule, detectModule });
});
