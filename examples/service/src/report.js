const { format } = require('date-fns/format');
const Handlebars = require('handlebars');

exports.handler = async () =>
  Handlebars.compile('due {{day}}')({ day: format(new Date(2030, 0, 2), 'yyyy-MM-dd') });
