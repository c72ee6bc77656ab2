const bcrypt = require('bcrypt');
const hash = bcrypt.hashSync('example', '$2b$04$abcdefghijklmnopqrstuu');
console.log(hash, bcrypt.compareSync('example', hash), bcrypt.compareSync('other', hash));
