service: releases

provider:
  name: aws
  runtime: nodejs22.x
  architecture: arm64

plugins:
  - package-splitter/serverless
  - serverless-offline

package:
  individually: true

custom:
  webpack:
    includeModules: true

functions:
  next:
    handler: src/next.handler
    events:
      - httpApi: GET /next
    packageSplitter:
      modules: trace
  affected:
    handler: src/affected.handler
    package:
      patterns:
        - owners.json
