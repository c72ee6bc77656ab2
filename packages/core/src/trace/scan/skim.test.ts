import { expect, test } from 'vitest';
import { parseScript } from './parse-script.ts';
import { skim } from './skim.ts';

const names = { all: new Set(['dep']), isApp: false };

test.each([
  "'use strict';\nconst a = require('a');\nvar { b,\n c } = require(\"./b\");\nrequire('c');\nuse('dep/sub', './w.js', 'x.d.ts');",
  'var _a = _interopRequireDefault(require("a"));\n__exportStar(require("./b"), exports);\nmodule.exports = require("c");',
  "/**\n * require('doc') or import x from 'doc'\n */\n// require('old')\nimport a, { b } from 'a';\nimport './b';\nexport * from 'c';",
])('skimming finds what parsing does in %j', async (code) => {
  expect(skim(code, names)).toEqual(await parseScript('a.js', code, names));
});

test.each([
  "try {\nconst a = require('a');\n} catch {}",
  "var a\ntry {\n  a = require('a')\n} catch {}",
  "if (x)\nrequire('a');",
  "while (x())\nrequire('a');",
  "try { x('}');\nrequire('a');\n} catch {}",
  "try { // }\nrequire('a');\n} catch {}",
  "/*\nconst a = require('a');\n*/",
  "const text = `\nconst a = require('a');\n`;",
  "const a = require('./' + name);",
  "const a = require('a'), b = require(name);",
  'const load = require;',
  "const glob = '**/*';\nconst n = 2\n* 3; /**/ require(name);",
  "x();import a from'a';",
  "export const later = () => import('a');",
  'use(__dirname);',
])('%j is left to the parser', (code) => {
  expect(skim(code, names)).toBeUndefined();
});
