const moment = require('moment');
for (const locale of ['fr', 'ja', 'pt-br']) {
  console.log(moment.utc('2020-02-29T12:00:00Z').locale(locale).format('LLLL'));
}
