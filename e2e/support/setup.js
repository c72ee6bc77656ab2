// A registry or cache in the environment would beat the one in each fixture's own settings, and
// `npm test` exports its cache.
for (const name of Object.keys(process.env)) {
  const setting = /^(?:npm_config|yarn)_(registry|cache)$/i.exec(name)?.[1].toLowerCase();
  if (setting === 'registry') process.env.PUBLIC_REGISTRY = process.env[name];
  if (setting) delete process.env[name];
}
