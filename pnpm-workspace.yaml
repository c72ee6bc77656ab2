packages:
  - packages/*
  - e2e

packageExtensions:
  # Only its list of packages is used, and that is bundled.
  '@yarnpkg/extensions':
    peerDependenciesMeta:
      '@yarnpkg/core':
        optional: true
  # The tests run it under osls.
  serverless-offline:
    peerDependenciesMeta:
      serverless:
        optional: true
