const ejs = require('ejs');
const source = '<% for (const n of list) { %><li><%= n %></li><% } %>';
console.log(ejs.VERSION, ejs.render(source, { list: ['a', '<b>'] }));
