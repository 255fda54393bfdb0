import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-confusing-void-expression/index.ts';

const prelude = `
  function log(): void {}
  declare const quiet: boolean;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} log(); quiet || log(); quiet ? log() : log?.(); const one = (log(), 1);`,
    { code: `${prelude} const say = () => quiet || log();`, options: [{ ignoreArrowShorthand: true }] },
    { code: `${prelude} const none = void log();`, options: [{ ignoreVoidOperator: true }] },
    {
      code: `${prelude} function say(): void { return log(); } const tell: () => void = () => log();`,
      options: [{ ignoreVoidReturningFunctions: true }],
    },
  ],
  invalid: [
    { code: `${prelude} const none = [|log()|];`, messageId: 'used' },
    { code: `${prelude} use([|await Promise.resolve()|]);` },
    { code: `${prelude} const say = () => quiet || [|log()|];` },
    { code: `${prelude} function say(): unknown { return [|log()|]; }` },
    { code: `${prelude} const say = () => ([|log()|]);`, output: `${prelude} const say = () => { log(); };` },
    {
      code: `${prelude} function say() { if (quiet) return [|log()|]; return [|log()|]; }`,
      output: `${prelude} function say() { if (quiet) { log(); return; } log(); }`,
    },
    {
      code: `${prelude} function say() { return [|{ log }.log()|]; }`,
      suggestions: [`${prelude} function say() { ({ log }.log()); }`],
    },
    {
      code: `${prelude} function say() { start()\nreturn [|[1].forEach(log)|] }`,
      output: `${prelude} function say() { start()\n;[1].forEach(log); }`,
    },
    {
      code: `${prelude} function say() { if (quiet) { return [|log()|]; } return 1; }`,
      compilerOptions: { noImplicitReturns: true },
      suggestions: [`${prelude} function say() { if (quiet) { log(); return; } return 1; }`],
    },
    {
      code: `${prelude} const say = () => [|log()|];`,
      options: [{ ignoreVoidOperator: true }],
      output: `${prelude} const say = () => void log();`,
    },
    {
      code: `${prelude} use([|log()|]);`,
      options: [{ ignoreVoidOperator: true }],
      suggestions: [`${prelude} use(void log());`],
    },
  ],
});
