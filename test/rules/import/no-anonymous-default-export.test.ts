import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-anonymous-default-export.ts';

const kinds = {
  allowArray: '[1]',
  allowArrowFunction: '() => 1',
  allowAnonymousClass: 'class {}',
  allowAnonymousFunction: 'function () {}',
  allowLiteral: '`a`',
  allowObject: '{}',
  allowNew: 'new Map()',
};

new RuleTester().run(rule, {
  valid: [
    'export default function total() {}',
    'export default cart;',
    'export default connect(cart);',
    ...Object.entries(kinds).map(([key, value]) => ({ code: `export default ${value}`, options: [{ [key]: true }] })),
  ],
  invalid: [
    ...Object.values(kinds).map((value) => `[|export default ${value}|]`),
    '[|export default 7;|]',
    { code: '[|export default connect(cart);|]', options: [{ allowCallExpression: false }] },
  ],
});
