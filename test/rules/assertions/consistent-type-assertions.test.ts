import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/consistent-type-assertions.ts';

new RuleTester().run(rule, {
  valid: [
    'value as Port;',
    '({}) as User;',
    { code: '<Port>value;', options: [{ assertionStyle: 'angle-bracket' }] },
    { code: '[1] as const; <const>[2];', options: [{ assertionStyle: 'never' }] },
    {
      code: '({}) as unknown; ({}) as any; ({}) as const; [] as User[];',
      options: [{ objectLiteralTypeAssertions: 'never' }],
    },
    {
      code: 'save({} as User); new Form([] as User[]); function edit(user = {} as User) { throw {} as Failure; }',
      options: [
        { objectLiteralTypeAssertions: 'allow-as-parameter', arrayLiteralTypeAssertions: 'allow-as-parameter' },
      ],
    },
  ],
  invalid: [
    { code: 'const port = [|<Port>value|];', output: 'const port = value as Port;', messageId: 'useAs' },
    { code: '2 * [|<number>(low + high)|];', output: '2 * ((low + high) as number);' },
    { code: 'const make = () => [|<User>{ name }|];', output: 'const make = () => ({ name } as User);' },
    { code: '[|<User>{}|];', output: '({} as User);' },
    { code: '[|<Make>create<User>|];', output: '(create<User>) as Make;' },
    { code: '[|value as Port|];', options: [{ assertionStyle: 'angle-bracket' }], messageId: 'useBrackets' },
    { code: '[|value as Port|]; [|<Port>value|];', options: [{ assertionStyle: 'never' }], messageId: 'forbidden' },
    {
      code: 'const user = [|{ name } as User|];',
      options: [{ objectLiteralTypeAssertions: 'allow-as-parameter' }],
      suggestions: ['const user: User = { name };', 'const user = { name } satisfies User;'],
    },
    {
      code: 'save([|[] as User[]|]);',
      options: [{ arrayLiteralTypeAssertions: 'never' }],
      suggestions: ['save([] satisfies User[]);'],
    },
    {
      code: '() => [|<User>{}|];',
      options: [{ assertionStyle: 'angle-bracket', objectLiteralTypeAssertions: 'never' }],
      suggestions: ['() => ({} satisfies User);'],
    },
    {
      code: 'text = [|<Row>[]|] + suffix;',
      options: [{ assertionStyle: 'angle-bracket', arrayLiteralTypeAssertions: 'never' }],
      suggestions: ['text = [] satisfies Row + suffix;'],
    },
  ],
});
