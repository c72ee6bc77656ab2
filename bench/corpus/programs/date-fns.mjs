import { format } from 'date-fns/format';
for (const name of ['es', 'fi']) {
  const { default: locale } = await import(`date-fns/locale/${name}`);
  console.log(format(new Date(2020, 1, 29), 'PPPP', { locale }));
}
