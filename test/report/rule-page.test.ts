import { option } from 'tslint-ng';
import { pageOf } from '../../src/report/rule-page.ts';
import { builtInRules } from '../../src/rule/built-in-rules.ts';

const optionsOf = (...options) => pageOf({ name: 'a', summary: 'A.', options }).split('## Options\n\n')[1];

it('lists each form of an option, with its own keys', () => {
  const form = (kind, keys) => option.object({ kind: option.choice([kind]), ...keys });
  const forms = option.anyOf(option.string(), form('file', { path: option.string() }), form('lib'));
  expect(optionsOf(option.list(forms))).toBe(`- Option 1 (a list (each a string or an object))
  - Either an object with
    - \`kind\` ("file")
    - \`path\` (a string)
  - Or an object with
    - \`kind\` ("lib")
`);
});

it('lists the keys once where the forms share an object', () => {
  const entry = option.object({ name: option.string() });
  expect(optionsOf(option.anyOf(entry, option.list(entry)))).toBe(`- Option 1 (an object or a list (each an object))
  - \`name\` (a string)
`);
});

it('names every value that an option of a built-in rule can have', () => {
  for (const rule of builtInRules.values()) {
    const page = pageOf(rule).split('## Options')[1];
    const values = [];
    JSON.stringify([rule.options, rule.restOptions], (key, value) => {
      if (key === 'enum' && Array.isArray(value)) values.push(...value);
      return value;
    });
    const missing = values.filter((value) => !page.includes(JSON.stringify(value)));
    expect(missing, rule.name).toEqual([]);
  }
});
