import { codeToHtml } from 'shiki';
const options = { lang: 'python', theme: 'nord', tokenizeTimeLimit: 0 };
console.log(await codeToHtml('def double(n): return n * 2', options));
