const ts = require('typescript');
const options = { lib: ['lib.es2022.d.ts'], types: [], strict: true, skipLibCheck: true };
const host = ts.createCompilerHost(options);
const read = host.readFile;
host.readFile = (name) => (name === 'input.ts' ? 'const s: string = [1].at(0);' : read(name));
const program = ts.createProgram(['input.ts'], options, host);
for (const { code, messageText } of ts.getPreEmitDiagnostics(program)) {
  console.log(code, ts.flattenDiagnosticMessageText(messageText, '\n'));
}
