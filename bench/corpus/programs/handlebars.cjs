const Handlebars = require('handlebars');
Handlebars.registerPartial('item', '<li>{{this}}</li>');
console.log(Handlebars.compile('{{#each list}}{{> item}}{{/each}}')({ list: ['a', '<b>'] }));
console.log(JSON.parse(Handlebars.precompile('{{name}}', { srcName: 'page.hbs' }).map).mappings);
