import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/constructor-super.ts';

const subclass = (members, base = 'User') => `class Admin extends ${base} { ${members} }`;

new RuleTester().run(rule, {
  valid: [
    'class User { constructor() {} }',
    subclass('constructor(); constructor(id?) { if (id) super(id); else super(); }'),
    subclass('constructor() { if (shared) return shared; if (locked) throw error; super(); }'),
    subclass('constructor() { super(); }', '(User as Base)'),
    subclass('constructor() { super(); }', '(null ?? (await load()))'),
  ],
  invalid: [
    { code: subclass('[|constructor() { if (id) super(); }|]'), messageId: 'missing' },
    subclass('[|constructor() { try { super(); } catch {} }|]'),
    { code: subclass('constructor() { do [|super()|]; while (busy); }'), messageId: 'repeated' },
    { code: subclass('constructor() { [|super()|]; }', '(User && null)'), messageId: 'notConstructor' },
  ],
});
