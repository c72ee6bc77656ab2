const fs = require('node:fs');
const views = fs.mkdtempSync(require('node:os').tmpdir() + '/corpus-');
fs.writeFileSync(`${views}/page.pug`, 'h1 Hello #{name}');
const app = require('express')().set('views', views).set('view engine', 'pug');
app.get('/:name', (req, res) => res.render('page', req.params));
const server = app.listen(0, '127.0.0.1', async () => {
  const res = await fetch(`http://127.0.0.1:${server.address().port}/Ada`);
  if (!res.ok) process.exitCode = 1;
  console.log(res.status, res.headers.get('content-type'), await res.text());
  server.close();
  fs.rmSync(views, { recursive: true });
});
