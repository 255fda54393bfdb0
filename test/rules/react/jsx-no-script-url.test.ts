import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-script-url.ts';

const settings = { linkComponents: [{ name: 'Link', linkAttribute: 'to' }, 'Anchor'] };

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<a href="/javascript:" title="javascript:" />; <a href={url} />;',
    { code: '<Link to="javascript:go()" />;', settings },
  ],
  invalid: [
    '<a [|href="javascript:go()"|] />;',
    "<a [|href={' Java\\tScript:go()'}|] />;",
    { code: '<Tab [|url="javascript:"|] />;', options: [[{ name: 'Tab', props: ['url'] }]] },
    {
      code: '<Link [|to="javascript:"|] />; <Anchor [|href="javascript:"|] />;',
      options: [{ includeFromSettings: true }],
      settings,
    },
    {
      code: '<Link [|to="javascript:"|] [|url="javascript:"|] />;',
      options: [[{ name: 'Link', props: ['url'] }], { includeFromSettings: true }],
      settings,
    },
  ],
});
