const esbuild = require('esbuild');
const source = 'enum Size { Small, Large }; export const size: Size = Size.Large';
console.log(esbuild.transformSync(source, { loader: 'ts', minify: true }).code);
