import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-unnecessary-template-expression/index.ts';

const given = "declare const name: string, count: number, size: 'S' | 'L';";

new RuleTester().run(rule, {
  valid: [
    `${given} \`\${count}\`; \`\${name}!\`; \`\${name /* kept */}\`;`,
    "sql`${'users'}`;",
    "show(`> ${' '}\n`);",
    'function show(NaN: number) { return `is ${NaN}`; }',
    "enum Size { S = 's' } type Text = `${Size}`; type Same<T extends string> = `${T}`;",
  ],
  invalid: [
    { code: `${given} show(\`[|\${name}|]\`);`, output: `${given} show(name);`, messageId: 'wrapper' },
    { code: `${given} \`[|\${name || name}|]\`.trim();`, output: `${given} (name || name).trim();` },
    { code: `${given} let shown = \`[|\${size}|]\`;`, suggestions: [`${given} let shown = size;`] },
    { code: "show(`/[|${'a`b'}|]/[|${0x10}|]/[|${null}|]`);", output: 'show(`/a\\`b/16/null`);', messageId: 'literal' },
    { code: 'show(`a[|${`b${c}`}|] [|${/\\d/}|]`);', output: 'show(`ab${c} /\\\\d/`);' },
    { code: "show(`$[|${'{a}'}|] [|${'$'}|][|${''}|]{b}`);", output: 'show(`\\${a} \\${b}`);' },
    "show(`\\0[|${'1'}|]`);",
    { code: "type Sizes = `[|${'S' | 'L'}|]`[];", output: "type Sizes = ('S' | 'L')[];" },
    { code: 'type Key = `v[|${1}|]-${string}`;', output: 'type Key = `v1-${string}`;' },
  ],
});
