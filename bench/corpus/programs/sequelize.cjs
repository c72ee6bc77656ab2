const { Sequelize } = require('sequelize');
for (const dialect of ['postgres', 'mysql']) {
  const db = new Sequelize({ dialect });
  const { queryGenerator } = db.getQueryInterface();
  console.log(queryGenerator.selectQuery('users', { where: { name: "O'Hara" }, limit: 2 }));
  console.log(dialect, typeof db.connectionManager.lib.Connection);
}
