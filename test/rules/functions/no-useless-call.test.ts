import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-useless-call.ts';

new RuleTester().run(rule, {
  valid: [
    'save.call(table); table.save.call(null); save.call(); save.apply(null, rows); save.apply(null); save[call](null);',
  ],
  invalid: [
    { code: '[|save.call(null, row)|]; [|save.apply(void 0, [row])|];', message: ['`.call`', '`.apply`'] },
    { code: '[|(db.table?.save).call(db . table, row)|];' },
  ],
});
