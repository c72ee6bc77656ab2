const pug = require('pug');
const source = 'doctype html\nmixin item(n)\n  li= n\nul\n  each n in list\n    +item(n)';
console.log(pug.render(source, { list: ['a', '<b>'] }));
console.log(pug.compileClient('p= name', { compileDebug: false }));
