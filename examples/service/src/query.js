const knex = require('knex');
const { escapeLiteral } = require('pg');

exports.handler = async () =>
  `${knex({ client: 'pg' })('users').where({ id: 1 })} -- ${escapeLiteral("it's")}`;
