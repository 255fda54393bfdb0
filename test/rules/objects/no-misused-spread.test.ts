import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-misused-spread.ts';

const later = 'declare const later: Promise<{ id: 0 }>;';
const byId = 'declare const byId: Map<string, 0>;';

new RuleTester().run(rule, {
  valid: [
    'declare const base: { id: 0 } | undefined; ({ ...base });',
    '[...new Set([1])];',
    'function tagged() {} tagged.id = 0; ({ ...tagged });',
    '({ ...Math });',
    { code: '({ ...new Date() });', options: [{ allow: ['Date'] }] },
    { code: 'declare const word: string; [...word];', options: [{ allow: ['string'] }] },
  ],
  invalid: [
    { code: 'function count<W extends string>(word: W) { Math.max([|...word|]); }', messageId: 'string' },
    {
      code: `${later} ({ [|...(later ?? {})|] });`,
      messageId: 'promise',
      suggestions: [`${later} ({ ...(await (later ?? {})) });`],
    },
    { code: 'const defaults = () => ({}); ({ [|...defaults|] });', messageId: 'function' },
    {
      code: `${byId} const copy = { [|...byId|] };`,
      messageId: 'map',
      suggestions: [`${byId} const copy = Object.fromEntries(byId);`],
    },
    {
      code: `${byId} <a [|{...byId}|] />;`,
      filename: 'file.tsx',
      suggestions: [`${byId} <a {...Object.fromEntries(byId)} />;`],
    },
    { code: 'declare const byId: Map<string, 0> | null; ({ [|...byId|] });', messageId: 'map' },
    { code: '({ [|...[1, 2]|], [|...new Set()|] });', messageId: ['array', 'iterable'] },
    {
      code: 'class User {} ({ [|...new User()|], [|...new Error()|], [|...User|] });',
      messageId: ['instance', 'instance', 'class'],
    },
  ],
});
