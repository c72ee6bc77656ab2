import Koa from 'koa';
const app = new Koa().use((ctx) => {
  ctx.type = 'svg';
  ctx.body = `<svg>${ctx.query.name} ${ctx.accepts('json', 'html')}</svg>`;
});
const server = app.listen(0, '127.0.0.1', async () => {
  const res = await fetch(`http://127.0.0.1:${server.address().port}/?name=Ada`);
  console.log(res.status, res.headers.get('content-type'), await res.text());
  server.close();
});
