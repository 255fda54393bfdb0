import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-pascal-case.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<UserCard />; <HTMLView />; <H2 />; <T />; <Ärger />; <Menu.Item />; <motion.div />;',
    { code: '<USER_CARD />;', options: [{ allowAllCaps: true }] },
    { code: '<_UserCard />;', options: [{ allowLeadingUnderscore: true }] },
    { code: '<Styled.div />;', options: [{ allowNamespace: true }] },
    { code: '<Card_old />;', options: [{ ignore: ['', '*_{old,new}'] }] },
  ],
  invalid: [
    '[|<User_card />|]; [|<FAQ />|]; [|<_UserCard />|];',
    { code: '[|<Styled.div />|];', message: '`div` is not' },
    { code: '[|<USER_ />|];', options: [{ allowAllCaps: true }] },
  ],
});
