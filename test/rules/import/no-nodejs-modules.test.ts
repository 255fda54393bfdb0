import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-nodejs-modules.ts';

new RuleTester().run(rule, {
  valid: [
    "import a from './fs'; import b from 'buffer/'; import c from 'electron';",
    { code: "import path from 'node:path';", options: [{ allow: ['node:path'] }] },
  ],
  invalid: [
    "[|import fs from 'fs/promises';|]",
    "[|export * from 'node:test';|]",
    "[|import('os')|]; [|require('os')|];",
    "[|import os = require('os');|]",
    {
      code: "[|import a from 'electron/main';|] [|import b from '@host/api/files';|] import c from '@host/other';",
      settings: { 'import/core-modules': ['electron', '@host/api'] },
    },
  ],
});
