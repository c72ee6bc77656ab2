const { SourceMapConsumer } = require('source-map');
const map = { version: 3, sources: ['a.ts'], names: ['total'], mappings: 'AAAA,IAEEA' };
SourceMapConsumer.with(map, null, (consumer) => {
  console.log(consumer.originalPositionFor({ line: 1, column: 4 }));
});
