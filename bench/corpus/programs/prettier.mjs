import { format } from 'prettier';
console.log(await format('const a:number[]=[1,2]', { parser: 'typescript' }));
console.log(await format('* item\n\n```css\na{color:red}\n```', { parser: 'markdown' }));
