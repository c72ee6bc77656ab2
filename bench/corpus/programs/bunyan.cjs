const bunyan = require('bunyan');
const stream = { write: (line) => console.log(JSON.parse(line).msg, JSON.parse(line).order) };
const order = { id: 7 };
order.self = order;
bunyan.createLogger({ name: 'shop', stream }).info({ order }, '%d items', 3);
