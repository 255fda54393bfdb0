import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/class-literal-property-style.ts';

const options = ['getters'];

new RuleTester().run(rule, {
  valid: [
    'class Page { get title() { return `${name}`; } get tags() { return []; } }',
    "class Page { get title() { return 'Home'; } set ['title'](to) {} }",
    "class Page extends Base { override get title() { return 'Home'; } }",
    { code: "class Page { title = 'Home'; declare readonly size = 1; readonly tags = []; }", options },
    { code: 'class Page { readonly size = 1; constructor() { this.size += 1; } }', options },
  ],
  invalid: [
    {
      code: 'class Page { protected static get [[|key|]](): Size { return 1; } }',
      suggestions: ['class Page { protected static readonly [key]: Size = 1; }'],
    },
    {
      code: 'class Page { get [|style|](){ return css`a {}`; } static set style(to) {} }',
      suggestions: ['class Page { readonly style = css`a {}`; static set style(to) {} }'],
    },
    { code: 'class Page { @Cached() get [|size|]() { return 1; } }', messageId: 'preferField' },
    {
      code: 'class Page { readonly [|#size|] = 1; }',
      options,
      suggestions: ['class Page { get #size() { return 1; } }'],
    },
  ],
});
