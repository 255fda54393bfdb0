import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/prefer-return-this-type.ts';

new RuleTester().run(rule, {
  valid: [
    'class Query { limit(): this { return this; } copy(): Query { return new Query(); } }',
    'class Query { or(other?: Query): Query { if (other) return other; return this; } }',
    'class Query { or(other?: Join): Query { if (other) return other; return this; } } class Join extends Query { on = 1; }',
    'class Query { limit(this: Query): Query { return this; } static all(): Query { return this as any; } }',
  ],
  invalid: [
    {
      code: 'class Query<T> { limit = (): [|Query<T>|] => this; } new Query();',
      output: 'class Query<T> { limit = (): this => this; } new Query();',
    },
    {
      code: 'class Query { limit(rows: number): [|Query|] | null { const same = this; if (rows) return same; return null; } }',
      output:
        'class Query { limit(rows: number): this | null { const same = this; if (rows) return same; return null; } }',
    },
    {
      code: 'export class Query { limit(): [|Query|] { return this; } }',
      suggestions: ['export class Query { limit(): this { return this; } }'],
    },
    {
      code: 'class Query { limit(): [|Query|] { return this; } } class Join extends Query {}',
      suggestions: ['class Query { limit(): this { return this; } } class Join extends Query {}'],
    },
  ],
});
