import { withShownPaths } from '../../../src/base/files/paths.ts';

test.each([
  ['/my (app)/src/a.ts: See "/my (app)/b.ts".', 'src/a.ts: See "b.ts".'],
  ['The folder /my (app) has two configs.', 'The folder . has two configs.'],
  [
    '/my (app)2/a.ts, /my (app) copy/a.ts and /other/my (app)/a.ts',
    '/my (app)2/a.ts, /my (app) copy/a.ts and /other/my (app)/a.ts',
  ],
])('paths in the working folder are shortened in %s', (text, shown) => {
  expect(withShownPaths(text, '/my (app)')).toBe(shown);
});
