// Preloaded into each measured process. The figure covers its threads too.
const { appendFileSync } = require('node:fs');

process.once('exit', () =>
  appendFileSync(process.env.PEAK_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`),
);
