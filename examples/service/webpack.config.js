const { PackageSplitterPlugin } = require('package-splitter/webpack');
const nodeExternals = require('webpack-node-externals');

const handlers = Object.keys(require('./expected.json'));

module.exports = {
  mode: 'production',
  target: 'node',
  entry: Object.fromEntries(handlers.map((name) => [name, `./src/${name}.js`])),
  output: { library: { type: 'commonjs2' }, clean: true },
  externals: [nodeExternals()],
  plugins: [new PackageSplitterPlugin()],
};
