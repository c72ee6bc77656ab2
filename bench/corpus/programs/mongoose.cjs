const mongoose = require('mongoose');
const fields = { name: { type: String, required: true }, price: 'Decimal128' };
const Item = mongoose.model(
  'Item',
  new mongoose.Schema(fields, { _id: false, autoCreate: false, autoIndex: false }),
);
const item = new Item({ price: '9.90' });
console.log(Item.collection.name, JSON.stringify(item), item.validateSync().message);
