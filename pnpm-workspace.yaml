packages:
  - packages/*
  - e2e

# Only its list of packages is used, and that is bundled.
packageExtensions:
  '@yarnpkg/extensions':
    peerDependenciesMeta:
      '@yarnpkg/core':
        optional: true
