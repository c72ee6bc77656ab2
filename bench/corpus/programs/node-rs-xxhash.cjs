const { xxh3, xxh32 } = require('@node-rs/xxhash');
console.log(xxh32('example'));
console.log(xxh3.xxh64('example'));
