import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/react-in-jsx-scope.ts';

const compilerOptions = { jsx: 'react-jsx' };

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    "import * as React from 'react'; const Rule = () => <hr />;",
    "/** @jsx h */ import { h } from 'preact'; <hr />;",
    '/** @jsxRuntime automatic */ <hr />;',
    { code: '<hr />;', compilerOptions },
    { code: '<></>;', globals: { React: 'readonly' } },
  ],
  invalid: [
    '[|<>|][|<hr />|]</>;',
    { code: '/* A rule. */ /** @jsxRuntime classic */ [|<hr />|];', compilerOptions },
    { code: 'let React; [|<hr />|];', settings: { react: { pragma: 'Ui' } }, message: 'a use of `Ui`' },
  ],
});
