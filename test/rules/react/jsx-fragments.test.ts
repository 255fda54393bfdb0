import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-fragments.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<><a /></>; <React.Fragment key="a" />; <Fragment />; <React.Suspense />;',
    "import { Fragment } from './text'; <Fragment />;",
    'var A = B, B = A; <A />; const [Part] = React; <Part />; let Later; <Later />;',
    { code: '<React.Fragment />;', options: ['element'] },
  ],
  invalid: [
    { code: '[|<React.Fragment><a /></React.Fragment>|];', output: '<><a /></>;' },
    {
      code: "import { Fragment as Group } from 'react'; [|<Group />|];",
      output: "import { Fragment as Group } from 'react'; <></>;",
    },
    { code: "import * as R from 'react'; [|<R.Fragment />|];", output: "import * as R from 'react'; <></>;" },
    {
      code: 'let Ui; [|<>a</>|];',
      options: ['element'],
      settings: { react: { pragma: 'Ui', fragment: 'Group' } },
      output: 'let Ui; <Ui.Group>a</Ui.Group>;',
    },
    { code: '[|<>a</>|];', options: ['element'], suggestions: ['<React.Fragment>a</React.Fragment>;'] },
    { code: '[|<></>|]; [|<React.Fragment />|];', settings: { react: { version: 16.1 } }, messageId: 'unsupported' },
  ],
});
