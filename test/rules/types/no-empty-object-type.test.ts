import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-empty-object-type.ts';

new RuleTester().run(rule, {
  valid: [
    'type Defined<T> = T & {};',
    'interface Duplex extends Reader, Writer {}',
    { code: 'interface Marker {}', options: [{ allowInterfaces: 'always' }] },
    { code: 'interface Admin extends User {}', options: [{ allowInterfaces: 'with-single-extends' }] },
    { code: 'let extra: {};', options: [{ allowObjectTypes: 'always' }] },
    { code: 'interface MenuState {} type TabState = {};', options: [{ allowWithName: 'State$' }] },
  ],
  invalid: [
    {
      code: 'type Keys = keyof[|{}|];',
      messageId: 'emptyType',
      suggestions: ['type Keys = keyof object;', 'type Keys = keyof unknown;'],
    },
    {
      code: 'interface [|Marker|]<T> {}',
      options: [{ allowInterfaces: 'with-single-extends' }],
      messageId: 'emptyInterface',
      suggestions: ['type Marker<T> = object', 'type Marker<T> = unknown'],
    },
    {
      code: 'export interface [|Admin|] extends User {} run();',
      messageId: 'sameAsBase',
      suggestions: ['export type Admin = User; run();'],
    },
    'class Admin {} interface [|Admin|] extends User {}',
    'export default interface [|Marker|] {}',
  ],
});
