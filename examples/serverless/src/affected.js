const { readFileSync } = require('node:fs');
const picomatch = require('picomatch');

exports.handler = async ({ file = 'docs/index.md' } = {}) => {
  const owners = Object.entries(JSON.parse(readFileSync('owners.json', 'utf8')));
  return owners.filter(([glob]) => picomatch.isMatch(file, glob)).map(([, team]) => team);
};
