import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-this-before-super.ts';

const inConstructor = (body) => `class Admin extends User { constructor() { ${body} } }`;

new RuleTester().run(rule, {
  valid: [
    'class User { constructor() { this.id = 1; } }',
    ...['super(() => this); super.greet(this);', 'let id: typeof this.id; super();', 'throw error; this.id;'].map(
      inConstructor,
    ),
  ],
  invalid: [
    'super([|this|].id, [|super|].name);',
    'if (ready) super(); [|this|].id = 1;',
    'try { super(); } finally { [|this|].close(); }',
  ].map(inConstructor),
});
