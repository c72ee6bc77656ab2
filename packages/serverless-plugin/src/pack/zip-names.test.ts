import { expect, test } from 'vitest';
import { createService } from '../framework/service.fixture.ts';
import { chooseZipFile, listFrameworkZips } from './zip-names.ts';

test("a zip of ours gives way to each of the framework's", () => {
  const service = createService(
    {
      node: {},
      python: {},
      apart: { package: { individually: true } },
      ready: { package: { artifact: 'target/shop-node.zip' } },
      image: { image: 'uri' },
    },
    { layers: { tools: { path: 'tools' }, shared: {} } },
  );
  const zips = listFrameworkZips(service, { functionKeys: ['node'], layerNames: ['shared'] });
  expect(zips).toEqual(['shop.zip', 'apart.zip', 'shop-node.zip', 'tools.zip']);
  expect(chooseZipFile('shop', new Set(zips))).toBe('shop-node-node.zip');
  expect(chooseZipFile('node', new Set(zips))).toBe('node.zip');
});
