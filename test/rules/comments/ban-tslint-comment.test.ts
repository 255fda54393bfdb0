import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/comments/ban-tslint-comment.ts';

new RuleTester().run(rule, {
  valid: ['// We once wrote tslint:disable here.', '// tslint:disabled', 'const text = "// tslint:disable";'],
  invalid: [
    { code: '{\n  [|// tslint:disable-next-line:curly|]\r\n  run();\n}', output: '{\n  run();\n}' },
    { code: 'run() [|// tslint:disable-line|]\nstop()', output: 'run()\nstop()' },
    { code: '[|/* tslint:enable */|] run();', output: 'run();' },
    { code: 'void[|/* tslint:disable */|]run();', output: 'void run();' },
    { code: 'run() [|/* tslint:disable\n*/|]stop()', output: 'run()\nstop()' },
  ],
});
