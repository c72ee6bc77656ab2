// Run by `verify: 'load'` as `node -e <this script> <the entry's URL>`.
const [, entryUrl = ''] = process.argv;

// An entry may start a server, so the process is ended as soon as the import has settled.
import(entryUrl).then(
  () => process.exit(0),
  (error: unknown) => {
    console.error(error);
    process.exit(1);
  },
);
