#!/usr/bin/env node
import { createRequire } from 'node:module';

const { runCommand } = createRequire(import.meta.url)('../dist/loader.cjs');

await runCommand(process.argv.slice(2));
