import { fromJson, toJson } from '../../../src/base/schema/plain-data.ts';

test('options come back as they were, one that was left out too', () => {
  const options = [undefined, null, { max: Infinity, pattern: /a/u }, undefined];
  const copy = fromJson(toJson(options));
  expect([...copy]).toStrictEqual(options);
});
