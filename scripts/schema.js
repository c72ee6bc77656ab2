// Prints the JSON Schema of the config file, made from the options' types and their JSDoc.
import { fileURLToPath } from 'node:url';
import { createGenerator } from 'ts-json-schema-generator';

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

// With no references, so that the Serverless plugin can hand parts of it to the framework.
const { definitions: _none, ...schema } = createGenerator({
  path: path('packages/core/src/options/config.ts'),
  tsconfig: path('tsconfig.json'),
  expose: 'none',
  topRef: false,
  functions: 'hide',
  skipTypeCheck: true,
}).createSchema('Config');
schema.properties.$schema = { type: 'string' };

// A JSDoc default is often a description, and JSON cannot hold a plugin.
function tidy(key, value) {
  if (key === 'plugins') return undefined;
  if (value?.default === undefined) return value;
  const { default: usual, description, ...rest } = value;
  const text = typeof usual === 'string' ? usual : JSON.stringify(usual);
  return { description: `${description ?? ''} Default: ${text}.`.trim(), ...rest };
}

console.log(JSON.stringify(schema, tidy, 2));
