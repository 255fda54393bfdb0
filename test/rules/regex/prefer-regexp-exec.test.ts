import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/prefer-regexp-exec.ts';

const given = 'declare const line: string, lines: string[], known: RegExp;';
const fixed = (code: string, output: string) => ({ code: `${given} ${code};`, output: `${given} ${output};` });
const suggested = (code: string, text: string) => ({ code: `${given} ${code};`, suggestions: [`${given} ${text};`] });

new RuleTester().run(rule, {
  valid: [
    `${given} line.match(/a/g); line.match(known); line.match(line); line.match('(');`,
    `${given} line.match(new RegExp(known)); line.match(new RegExp(line, line));`,
    'declare const route: { match(pattern: RegExp): boolean }; route.match(/a/);',
  ],
  invalid: [
    fixed('line.trim().[|match|](/\\d+/)?.[0]', '/\\d+/.exec(line.trim())?.[0]'),
    fixed("line.[|match|]('a/b')", '/a\\/b/.exec(line)'),
    fixed("const word = 'a'; line.[|match|](word)", "const word = 'a'; RegExp(word).exec(line)"),
    fixed("line.[|match|](new RegExp(line, 'i'))", "new RegExp(line, 'i').exec(line)"),
    suggested('lines[0].[|match|](/a/)', '/a/.exec(lines[0])'),
    suggested(
      'const env: Record<string, string> = {}; env.PATH.[|match|](/a/)',
      'const env: Record<string, string> = {}; /a/.exec(env.PATH)',
    ),
    suggested('let found = line.[|match|](/a/)', 'let found = /a/.exec(line)'),
    suggested('lines.pop()!.[|match|](RegExp(lines.pop()!))', 'RegExp(lines.pop()!).exec(lines.pop()!)'),
  ],
});
