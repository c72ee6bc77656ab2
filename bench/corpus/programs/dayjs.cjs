const dayjs = require('dayjs');
dayjs.extend(require('dayjs/plugin/localizedFormat'));
for (const locale of ['de', 'uk']) {
  require(`dayjs/locale/${locale}`);
  console.log(dayjs('2020-02-29').locale(locale).format('LL'));
}
