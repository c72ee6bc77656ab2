const { JSDOM } = require('jsdom');
const html = '<h1>Hi</h1><script>document.title = 6 * 7</script>';
const { window } = new JSDOM(html, { runScripts: 'dangerously' });
const style = window.getComputedStyle(window.document.querySelector('h1'));
console.log(window.document.title, style.display, style.fontSize);
// A synchronous request runs in a child process, from a script of jsdom's own.
const request = new window.XMLHttpRequest();
request.open('GET', 'data:text/plain,hello', false);
request.send();
console.log(request.responseText);
window.close();
