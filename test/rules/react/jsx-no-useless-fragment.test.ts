import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-useless-fragment.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<><dt /><dd /></>; <List><><dt /><dd /></></List>; <>{rows.map(draw)}</>;',
    '<Tab label={<>Home</>} />; <Fragment key={id}><dt /></Fragment>; <Fragment {...rest} />;',
    { code: '<>\n  {children}\n</>;', options: [{ allowExpressions: true }] },
  ],
  invalid: [
    '[|<></>|]; [|<>{children}</>|]; <List>[|<><dt /></>|]</List>;',
    { code: '[|<React.Fragment>\n  <dt />\n</React.Fragment>|];', suggestions: ['<dt />;'] },
    { code: '<dl>[|<><dt /><dd /></>|]</dl>;', messageId: 'inHost', output: '<dl><dt /><dd /></dl>;' },
    { code: '<p>a[|<>\n  b <i /></>|]</p>;', suggestions: ['<p>ab <i /></p>;'] },
    { code: '<><dt />[|<Fragment>{rest}</Fragment>|]</>;', suggestions: ['<><dt />{rest}</>;'] },
  ],
});
