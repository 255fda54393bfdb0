import { projectWith } from '../support/fixing.ts';

test('a variable that takes an unresolved value is no sign that the checker has given up', () => {
  const { problems, stderr } = projectWith(['no-array-delete', 'no-unsafe-member-access'], {
    'a.ts': `import { make } from 'absent';
      export function run(list: number[]) {
        let found = null;
        found = make();
        delete list[0];
        return found.name;
      }`,
  }).check();
  expect(problems).toEqual(['a.ts:5 no-array-delete', 'a.ts:6 no-unsafe-member-access']);
  expect(stderr).not.toContain('too many branches');
});
