import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/triple-slash-reference.ts';

new RuleTester().run(rule, {
  valid: [
    '/// <reference lib="dom" />\n/// <reference types="vite/client" />\nimport "vite";',
    '// <reference path="./env.ts" />\n/* / <reference path="./env.ts" /> */',
    'start();\n/// <reference path="./env.ts" />',
    '/// <reference types="vite" resolution-mode="require" />\nimport "vite";',
    { code: '/// <reference no-default-lib="true" />', options: [{ lib: 'never' }] },
    { code: '/// <reference path="./env.ts" />', options: [{ path: 'always' }] },
    { code: '/// <reference types="vite" />\nimport "vite";', options: [{ types: 'always' }] },
  ],
  invalid: [
    { code: "[|///<reference path = './env.ts'/>|]", messageId: 'path' },
    { code: '[|/// <reference preserve="true" path="./env.ts" />|]\nstart();', message: "'./env.ts'" },
    {
      code: '[|/// <reference types="vite" />|]\nimport "vite";\nimport type { Plugin } from "vite";',
      messageId: 'imported',
    },
    { code: '[|/// <reference types="vite" />|]\nimport vite = require("vite");', messageId: 'imported' },
    { code: '[|/// <reference types="vite" />|]', options: [{ types: 'never' }], messageId: 'types' },
    { code: '[|/// <reference lib="dom" />|]', options: [{ lib: 'never' }], messageId: 'lib' },
  ],
});
