import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-unused-private-class-members/index.ts';

const using = (code, member = 'private size = 0;') =>
  `class Queue { ${member} run(other: Queue | undefined, list: List) { ${code} } }`;

new RuleTester().run(rule, {
  valid: [
    'class Task { private adopt() {} add(child: Teardown) { if (child instanceof Task) child.adopt(); } }',
    ...[
      "return this['size'];",
      'return this.size++;',
      'const { size } = this;',
      'return other?.size;',
      'return (list as unknown as Queue).size;',
      'return [this].map((queue) => queue.size);',
      'return ({ size }: Queue) => size;',
    ].map((code) => using(code)),
    using('return #brand in list;', '#brand;'),
    using('this.#size = 1;', 'set #size(to) {}'),
    using('return Queue.size;', 'private static size = 0;'),
    'class Queue { private constructor() {} private [key] = 1; }',
    'declare class Queue { private size; }',
  ],
  invalid: [
    ...[
      'this.size = 1; this.size++; [this.size] = list;',
      'return list.size + Queue.size;',
      'return class { of = this.size; };',
    ].map((code) => using(code, 'private [|size|] = 0;')),
    using('return this.size;', 'private static [|size|] = 0;'),
    using('return class { #size; of = other.#size; };', '[|#size|];'),
    using('', 'get #size() {} set [|#size|](to) {}'),
    { code: 'class Queue { constructor(private [|size: number|]) { fill(size); } }', message: '`size`' },
  ],
});
