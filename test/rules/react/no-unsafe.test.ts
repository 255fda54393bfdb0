import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-unsafe.ts';

const inFeed = (body) => `class Feed extends React.Component { ${body} }`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inFeed('componentWillMount() {} UNSAFE_other() {}'),
    'class Feed { UNSAFE_componentWillMount() {} }',
    { code: inFeed('UNSAFE_componentWillMount() {}'), settings: { react: { version: '16.2' } } },
  ],
  invalid: [
    inFeed('[|UNSAFE_componentWillUpdate() {}|]'),
    { code: inFeed('[|componentWillReceiveProps = () => {};|]'), options: [{ checkAliases: true }] },
  ],
});
