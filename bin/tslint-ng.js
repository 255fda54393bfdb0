#!/usr/bin/env node
import { createRequire } from 'node:module';

const { load } = createRequire(import.meta.url)('../dist/loader.cjs');

await load('cli').main(process.argv.slice(2));
