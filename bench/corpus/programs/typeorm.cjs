const { DataSource } = require('typeorm');
for (const type of ['postgres', 'mysql']) {
  const db = new DataSource({ type, database: 'shop' });
  const query = db.createQueryBuilder().select('u.id').from('users', 'u');
  console.log(query.where('u.age > :age', { age: 30 }).getQueryAndParameters());
  console.log(type, typeof (db.driver.postgres ?? db.driver.mysql).Connection);
}
