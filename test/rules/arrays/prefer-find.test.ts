import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/prefer-find.ts';

const jobs = 'declare const jobs: string[], spare: string[] | undefined;';

new RuleTester().run(rule, {
  valid: [
    `${jobs} jobs.filter(isDue)[1]; jobs.filter(isDue).at(-1); jobs.filter(isDue)[0] = '';`,
    `${jobs} (urgent ? jobs.filter(isDue) : jobs)[0];`,
    'declare const query: { filter(test: unknown): string[] }; query.filter(isDue)[0];',
  ],
  invalid: [
    { code: `${jobs} [|jobs.filter(isDue)[0]|];`, suggestions: [`${jobs} jobs.find(isDue);`] },
    { code: `${jobs} [|spare?.filter(isDue).at(0)|];`, suggestions: [`${jobs} spare?.find(isDue);`] },
    {
      code: `${jobs} [|(urgent ? jobs.filter(isDue) : jobs['filter'](isOld))[0]|];`,
      suggestions: [`${jobs} (urgent ? jobs.find(isDue) : jobs["find"](isOld));`],
    },
  ],
});
