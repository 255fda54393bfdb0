import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/style-prop-object.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<p style={{ top: 0 }} />; <p style={null} />; <p style={given} />; <p style={props.style} />; <p style />; <p />;',
    "let style = ''; style = {}; <p style={style} />;",
    { code: '<StatusBar style="dark" />;', options: [{ allow: ['StatusBar'] }] },
  ],
  invalid: [
    '<p [|style="top: 0"|] />; <p [|style={`top: ${top}`}|] />;',
    "const style = 'top: 0'; <p style={[|style|]} />; React.createElement('p', { style: [|1|] });",
  ],
});
