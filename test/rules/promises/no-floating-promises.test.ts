import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/no-floating-promises.ts';

const prelude = `
  declare function save(): Promise<void>;
  declare const log: () => void, dirty: boolean, query: PromiseLike<number>;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} await save(); void save(); let last; last = save();`,
    `${prelude} save().catch(log).finally(log); save().then(log, log);`,
    `${prelude} dirty ? save().catch(log) : null; dirty && void save();`,
    `${prelude} query;`,
    `${prelude} const click = () => void save();`,
    { code: `${prelude} (async () => {})();`, options: [{ ignoreIIFE: true }] },
    { code: `${prelude} save();`, options: [{ allowForKnownSafeCalls: ['save'] }] },
    {
      code: 'class Task extends Promise<void> {} declare const task: Task; task; [task];',
      options: [{ allowForKnownSafePromises: [{ from: 'file', name: 'Task' }] }],
    },
    { code: 'declare const ready: { then(done: () => void): void }; ready;', options: [{ checkThenables: true }] },
  ],
  invalid: [
    {
      code: `${prelude} [|save();|]`,
      suggestions: [`${prelude} void save();`, `${prelude} await save();`],
      messageId: 'floating',
    },
    {
      code: `${prelude} [|save().then(log);|]`,
      suggestions: [`${prelude} void save().then(log);`, `${prelude} await save().then(log);`],
    },
    {
      code: `${prelude} [|save().finally(log);|]`,
      suggestions: [`${prelude} void save().finally(log);`, `${prelude} await save().finally(log);`],
    },
    {
      code: `${prelude} [|save().then(...[], log);|]`,
      suggestions: [`${prelude} void save().then(...[], log);`, `${prelude} await save().then(...[], log);`],
    },
    {
      code: `${prelude} [|(log(), save());|]`,
      suggestions: [`${prelude} void (log(), save());`, `${prelude} await (log(), save());`],
    },
    {
      code: `${prelude} [|save().catch(dirty ? log : undefined);|]`,
      suggestions: [
        `${prelude} void save().catch(dirty ? log : undefined);`,
        `${prelude} await save().catch(dirty ? log : undefined);`,
      ],
      messageId: 'uselessHandler',
    },
    {
      code: `${prelude} [|query;|]`,
      suggestions: [`${prelude} void query;`, `${prelude} await query;`],
      options: [{ checkThenables: true }],
    },
    {
      code: `${prelude} [|dirty && save();|]`,
      suggestions: [`${prelude} void (dirty && save());`, `${prelude} await (dirty && save());`],
    },
    { code: `${prelude} [|[1, 2].map(save);|] [|await [save()];|]`, messageId: 'floatingArray' },
    {
      code: `${prelude} [|void save();|]`,
      options: [{ ignoreVoid: false }],
      suggestions: [`${prelude} await save();`],
    },
    {
      code: `${prelude} const click = async () => [|void save()|];`,
      options: [{ ignoreVoid: false }],
      suggestions: [`${prelude} const click = async () => await save();`],
    },
  ],
});
