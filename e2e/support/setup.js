// A registry in the environment would beat the one in each fixture's own settings.
for (const name of Object.keys(process.env)) {
  if (!/^(?:npm_config|yarn)_registry$/i.test(name)) continue;
  process.env.PUBLIC_REGISTRY = process.env[name];
  delete process.env[name];
}
