import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-unsafe-member-access.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    'looseList.length;',
    'looseList[0];',
    'looseList[+loose];',
    'class Store implements Missing.Api.Store {}',
    'interface Store extends Missing.Store {}',
    { code: 'loose?.user?.[loose];', options: [{ allowOptionalChaining: true }] },
  ],
  invalid: [
    { code: 'loose.[|user|].address.city;', messageId: 'object' },
    { code: "loose[[|'user'|]].name;" },
    { code: 'loose.[|load|]().[|name|];' },
    { code: 'looseList[0].[|name|].length;' },
    { code: 'looseList[[|loose|]]; [1][[|loose + 1|]];', messageId: 'key' },
    { code: 'class Store extends loose.[|Base|] {}' },
    { code: 'loose?.user.[|address|].city;', options: [{ allowOptionalChaining: true }] },
    { code: 'declare const user: Missing; user.[|name|];', message: 'could not be resolved' },
  ],
});
