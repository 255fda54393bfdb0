import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/prefer-string-starts-ends-with/index.ts';

const given = 'declare const path: string, ext: string, parts: string[], data: any;';
const fixed = (code: string, output: string) => ({ code: `${given} ${code};`, output: `${given} ${output};` });
const suggested = (code: string, text: string) => ({ code: `${given} ${code};`, suggestions: [`${given} ${text};`] });

new RuleTester().run(rule, {
  valid: [
    `${given} parts[0] === '/'; path[1] === '/'; path.slice(0, 3) === '/a'; path.indexOf(ext, 1) === 0;`,
    `${given} /^api$/.test(path); /^api/i.test(path); /^api/m.test(path); /api$/y.test(path);`,
    `${given} path.match(/^api/) === undefined;`,
    { code: `${given} path[0] === '/';`, options: [{ allowSingleElementEquality: 'always' }] },
  ],
  invalid: [
    fixed("[|path[0] !== '/'|]", "!path.startsWith('/')"),
    fixed("[|path.charAt(path.length - 1) === '/'|]", "path.endsWith('/')"),
    fixed('[|path.indexOf(ext) === 0|]', 'path.startsWith(ext)'),
    fixed('[|path.substring(0, ext.length) === ext|]', 'path.startsWith(ext)'),
    fixed("[|path.slice(-3) == '.ts'|]", "path.endsWith('.ts')"),
    fixed('[|path.slice(path.length - ext.length) === ext|]', 'path.endsWith(ext)'),
    fixed('[|path.match(/\\.ts$/)|] === null', '!path.endsWith(".ts")'),
    fixed('[|/^api/.test(path + ext)|]', '(path + ext).startsWith("api")'),
    suggested('[|path.slice(-ext.length) === ext|]', 'path.endsWith(ext)'),
    suggested('[|path.lastIndexOf(ext) === path.length - ext.length|]', 'path.endsWith(ext)'),
    suggested("[|path?.[0] === '/'|]", "path?.startsWith('/')"),
    suggested('[|/^api/.test(data)|]', 'data.startsWith("api")'),
    suggested('[|/^api/g.test(path)|]', 'path.startsWith("api")'),
    `${given} [|path[0] === ext|]; [|path.substring(-3) === '.ts'|];`,
  ],
});
