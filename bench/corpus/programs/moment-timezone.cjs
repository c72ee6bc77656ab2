const moment = require('moment-timezone');
for (const zone of ['Asia/Kathmandu', 'America/St_Johns']) {
  console.log(moment.utc('2020-07-01T12:00:00Z').tz(zone).format('YYYY-MM-DD HH:mm Z z'));
}
