const { createLogger, format, transports } = require('winston');
const log = createLogger({
  format: format.combine(format.splat(), format.padLevels(), format.json()),
  transports: [new transports.Console()],
});
log.child({ order: 7 }).warn('%d items left', 3);
