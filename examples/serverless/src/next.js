const inc = require('semver/functions/inc');

exports.handler = async ({ queryStringParameters } = {}) => {
  const { version = '1.0.0', release = 'minor' } = queryStringParameters ?? {};
  return { statusCode: 200, body: inc(version, release) };
};
