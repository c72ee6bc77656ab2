const transport = { target: 'pino-pretty', options: { colorize: false } };
const log = require('pino')({ base: null, timestamp: false, redact: ['card'], transport });
log.info({ order: 7, card: '1234' }, 'order placed');
log.warn('stock is low');
