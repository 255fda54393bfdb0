import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-unsafe-assignment.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    'const body: unknown = loose;',
    'let body: unknown; body = loose;',
    'const copy = looseSet;',
    'const names: Set<unknown> = looseSet;',
    'const ages: Map<string, number> = new Map();',
    "const headers: Record<string, unknown> = { accept: loose, 'content-type': loose };",
    'const [name, ...others] = loosePair;',
    'let total = 0; total += loose;',
    'const { length } = looseList;',
  ],
  invalid: [
    { code: 'const [|body = loose|]; let size = 0; [|size = loose|];', messageId: 'any' },
    { code: 'function open([|path = loose|]) {} class Job { [|id = loose;|] [|accessor name: string = loose;|] }' },
    { code: 'const [|names: Set<string> = looseSet|], [|rows: string[][] = [looseList]|];', messageId: 'typeArgument' },
    { code: 'const options = { [|retries: loose|], [|loose|], [|get delay() { return loose; }|] };' },
    { code: 'const group: { names: Set<string> } = { [|names: looseSet|] };' },
    { code: 'const [|merged = { ...loose }|];' },
    { code: 'const [|[first]|] = looseList; const [name, [|value|]] = loosePair;', messageId: 'destructured' },
    {
      code: "declare const reply: { data: { id: any; tags: any[] } }; const { data: { [|id|], 'tags': [|[tag]|] } } = reply;",
    },
    { code: 'const all = [[|...looseList|], [|...loose|], ...looseSet];', messageId: 'spread' },
    {
      code: 'declare function Badge(props: { label: string }): null; <Badge label={[|loose|]} />;',
      filename: 'badge.tsx',
    },
  ],
});
