import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/prefer-includes.ts';

const given = 'declare const path: string, tags: string[], ids: number[], id: number;';
const fixed = (code: string, output: string) => ({ code: `${given} [|${code}|];`, output: `${given} ${output};` });
const suggested = (code: string, text: string) => ({
  code: `${given} [|${code}|];`,
  suggestions: [`${given} ${text};`],
});
const bag = 'declare const bag: { indexOf(key: string): number; includes(key: string): boolean };';

new RuleTester().run(rule, {
  valid: [
    `${given} tags.indexOf(path) > 0; tags.indexOf(path) === 0;`,
    `${given} /api/i.test(path); /api/y.test(path); /api/g.test(path); /^api/.test(path); /ap+/.test(path);`,
    `${given} /api/.test(tags as any);`,
    "declare const bag: { indexOf(key: string): number; includes(): boolean }; bag.indexOf('a') < 0;",
  ],
  invalid: [
    fixed('tags.indexOf(path) !== -1', 'tags.includes(path)'),
    fixed("(path.indexOf('/', 1)) < 0", "!path.includes('/', 1)"),
    fixed("ids['indexOf'](4) >= 0", 'ids["includes"](4)'),
    fixed("/it's\\.\\n/.test(path + path)", "(path + path).includes('it\\'s.\\n')"),
    suggested('ids.indexOf(id) === -1', '!ids.includes(id)'),
    suggested('/api/.test(tags[0])', "tags[0].includes('api')"),
    { code: `${bag} [|bag.indexOf('a') > -1|];`, suggestions: [`${bag} bag.includes('a');`] },
    "declare const tags: string[] | undefined; [|tags?.indexOf('new') !== -1|];",
  ],
});
