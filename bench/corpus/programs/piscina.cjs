const Piscina = require('piscina');
if (Piscina.isWorkerThread) {
  module.exports = ({ a, b }) => a * b;
} else {
  const pool = new Piscina({ filename: __filename, minThreads: 1, maxThreads: 1 });
  pool.run({ a: 6, b: 7 }).then((product) => {
    console.log(product);
    return pool.destroy();
  });
}
