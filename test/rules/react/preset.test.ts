import { lint } from 'tslint-ng';
import { expect, test } from 'vitest';

test('the preset `react` has errors from both plugins, a warning for dependencies, and no rule of style', async () => {
  const text = `import React from 'react';
export function List({ rows }) {
  React.useEffect(() => log(rows), []);
  if (rows) React.useId();
  return rows.map(() => <button disabled={true}></button>);
}`;
  const [{ messages }] = await lint({ text, filename: 'list.jsx', config: { extends: ['react'] } });
  expect(messages.map(({ ruleId, severity }) => [ruleId, severity])).toEqual([
    ['react-hooks/exhaustive-deps', 1],
    ['react-hooks/rules-of-hooks', 2],
    ['react/jsx-key', 2],
  ]);
});
