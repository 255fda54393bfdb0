import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-useless-rename.ts';

new RuleTester().run(rule, {
  valid: [
    "import { join, sep as slash } from 'path'; export { join, slash as sep };",
    'const { size, [rank]: rank } = row; use({ size: size });',
    {
      code: "import { join as join } from 'path'; export { join as join }; const { size: size } = row;",
      options: [{ ignoreImport: true, ignoreExport: true, ignoreDestructuring: true }],
    },
  ],
  invalid: [
    { code: "import { [|type Stats as Stats|] } from 'fs';", output: "import { type Stats } from 'fs';" },
    { code: "export { [|join as 'join'|] } from 'path';", output: "export { join } from 'path';" },
    { code: "const { [|'size': size = 1|] } = row;", output: 'const { size = 1 } = row;' },
    { code: 'const { [|size: /* bytes */ size|] } = row;', suggestions: ['const { size } = row;'] },
    { code: '({ [|size: (size) = 1|] } = row);' },
  ],
});
