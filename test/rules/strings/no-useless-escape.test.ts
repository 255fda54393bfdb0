import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-useless-escape.ts';

const useless = (before: string, after: string) => ({
  code: `${before}[|\\|]${after}`,
  suggestions: [`${before}${after}`, `${before}\\\\${after}`],
});

new RuleTester().run(rule, {
  valid: [
    String.raw`show('it\'s\n\u00e9\\', "\"");`,
    'show(`\\` \\${a} $\\{b}`, sql`\\d`);',
    String.raw`/\.\/\d[\^a\-z\]]\B/;`,
    String.raw`/[\(\-!\!]/v;`,
    { code: String.raw`<Input pattern="\d+" />;`, filename: 'file.tsx' },
    { code: String.raw`/\-[\-]/;`, options: [{ allowRegexCharacters: ['-'] }] },
  ],
  invalid: [
    { ...useless("show('", "d');"), message: '`\\d`' },
    useless('show("it', '\'s");'),
    useless('show(`${a}\n', '$5`);'),
    useless('type Key = `', '.${string}`;'),
    useless('/a', '@b/;'),
    useless('/[a', '.]/;'),
    useless('/[a', '-]/;'),
    useless('/[^', '^]/;'),
    { code: String.raw`/[\w--[|\|]#]/v;`, suggestions: [String.raw`/[\w--#]/v;`] },
  ],
});
