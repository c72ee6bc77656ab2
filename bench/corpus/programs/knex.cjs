const knex = require('knex');
for (const client of ['pg', 'mysql2']) {
  const db = knex({ client, connection: { database: 'shop' }, pool: { min: 0 } });
  console.log(db('users').insert({ id: 1 }).onConflict('id').ignore().toString());
  console.log(client, typeof db.client.driver.Connection);
  db.destroy();
}
