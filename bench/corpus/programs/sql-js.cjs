require('sql.js')().then(({ Database }) => {
  const db = new Database();
  db.run('create table t (n); insert into t values (20), (22)');
  console.log(db.exec('select sum(n), sqlite_version() from t')[0].values);
});
