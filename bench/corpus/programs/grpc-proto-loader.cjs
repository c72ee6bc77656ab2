const fs = require('node:fs');
const folder = fs.mkdtempSync(require('node:os').tmpdir() + '/corpus-');
const source = `syntax = "proto3"; import "google/protobuf/source_context.proto";
  message Api { string name = 1; google.protobuf.SourceContext source = 2; }
  service Shop { rpc Describe (Api) returns (Api); }`;
fs.writeFileSync(`${folder}/shop.proto`, source);
const { Shop } = require('@grpc/proto-loader').loadSync(`${folder}/shop.proto`);
const bytes = Shop.Describe.requestSerialize({ name: 'shop', source: { fileName: 'shop.proto' } });
console.log(bytes.toString('hex'), Shop.Describe.requestDeserialize(bytes));
fs.rmSync(folder, { recursive: true });
