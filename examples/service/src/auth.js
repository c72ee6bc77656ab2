const jwt = require('jsonwebtoken');
const pick = require('lodash/pick');

exports.handler = async () =>
  JSON.stringify(pick(jwt.verify(jwt.sign({ sub: 'u1' }, 'key'), 'key'), 'sub'));
