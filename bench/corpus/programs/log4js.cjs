const log4js = require('log4js');
log4js.configure({
  appenders: {
    out: { type: 'stdout', layout: { type: 'pattern', pattern: '%p %c %m' } },
    serious: { type: 'logLevelFilter', appender: 'out', level: 'warn' },
  },
  categories: { default: { appenders: ['serious'], level: 'debug' } },
});
log4js.getLogger('shop').info('hidden');
log4js.getLogger('shop').error('out of stock');
