import { readdirSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { packageSplitter } from 'package-splitter/rollup';

const handlers = readdirSync('src').filter((name) => name.endsWith('.js'));

export default {
  input: handlers.map((name) => `src/${name}`),
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/'),
  output: { dir: 'dist', format: 'cjs' },
  plugins: [commonjs(), packageSplitter()],
};
