import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-aria-hidden-on-focusable.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<button />',
    '<button aria-hidden={isHidden} />',
    ...[
      'a',
      'tr',
      'video',
      'button disabled',
      'input type="hidden"',
      'button tabIndex={-1}',
      'button tabIndex={index}',
    ].map((head) => `<${head} aria-hidden />`),
  ],
  invalid: ['a href="/"', 'video controls', 'select', 'Card tabIndex={0}', 'div tabIndex={isOpen ? -1 : 0}'].map(
    (head) => `[|<${head} aria-hidden="true" />|]`,
  ),
});
