import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unnecessary-type-conversion.ts';

const given = 'declare let name: string, count: number, isOn: boolean, step: 1 | 2;';
const needless = (code: string, ...texts: string[]) => ({
  code: `${given} ${code}`,
  suggestions: texts.map((text) => `${given} ${text}`),
});

new RuleTester().run(rule, {
  valid: [
    `${given} String(count); +name; !!name; ~~count; count + ''; new String(name); ~~4294967296;`,
    "enum Size { S = 's' } Size.S.toString();",
    'declare const sku: string & { brand: 1 }; String(sku);',
    `${given} (String: (text: string) => void) => String(name);`,
  ],
  invalid: [
    needless('[|String|](name).trim();', 'name.trim();', '(name satisfies string).trim();'),
    needless('name.[|toString()|];', 'name;', 'name satisfies string;'),
    needless("count + name[| + ''|];", '(count + name);', '(count + name) satisfies string;'),
    needless("[|'' + |]name;", 'name;', 'name satisfies string;'),
    needless("[|name += ''|];", '', 'name satisfies string;'),
    needless("if (isOn) [|name += ''|];", 'if (isOn) name;', 'if (isOn) name satisfies string;'),
    needless('2 * [|+|]count;', '2 * count;', '2 * (count satisfies number);'),
    needless('[|!!|]isOn;', 'isOn;', 'isOn satisfies boolean;'),
    { code: "[|String|]('use strict');", suggestions: ["('use strict');", "'use strict' satisfies string;"] },
    needless('[|~~|]step;', 'step;', 'step satisfies number;'),
  ],
});
