const encoding = require('tiktoken').get_encoding('cl100k_base');
console.log([...encoding.encode('Tracing files is hard.')]);
encoding.free();
