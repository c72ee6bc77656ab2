const { lib } = require('package-splitter/serverless');
const nodeExternals = require('webpack-node-externals');

module.exports = {
  mode: lib.webpack.isLocal ? 'development' : 'production',
  entry: lib.entries,
  externals: [nodeExternals()],
};
