import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-implicit-coercion.ts';

new RuleTester().run(rule, {
  valid: [
    "+5; +Number(input); width * 1 / 3; width * height * 1; '' + `${id}`; ~mask; `${id}`;",
    { code: "!!user; +input; input + '';", options: [{ allow: ['!!', '+'] }] },
    { code: "!!user; input - 0; input += '';", options: [{ boolean: false, number: false, string: false }] },
  ],
  invalid: [
    { code: 'if ([|!!user|]) greet();', filename: 'file.js', output: 'if (Boolean(user)) greet();' },
    { code: 'if ([|!!user|]) user.greet();', suggestions: ['if (Boolean(user)) user.greet();'] },
    { code: 'send({ known: [|!!user|] });', output: 'send({ known: Boolean(user) });' },
    { code: 'if ([|~tags.indexOf(tag)|]) {}', messageId: 'complement' },
    ...['+input', '- -input', 'input - 0', '1 * input'].map((code) => ({
      code: `[|${code}|];`,
      suggestions: ['Number(input);'],
    })),
    { code: "[|'' + (log(), id)|];", suggestions: ['String((log(), id));'] },
    { code: "[|user.id += ''|];", suggestions: ['user.id = String(user.id);'] },
    { code: '[|`${id}`|];', options: [{ disallowTemplateShorthand: true }], suggestions: ['String(id);'] },
  ],
});
