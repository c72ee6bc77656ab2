const pool = require('workerpool').pool({ maxWorkers: 1 });
pool
  .exec((a, b) => a * b, [6, 7])
  .then((product) => {
    console.log(product);
    return pool.terminate();
  });
