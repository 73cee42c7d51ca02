#!/usr/bin/env node
// This is CommonJS because starting Node's module loader would slow every command.
const { existsSync } = require('node:fs');

if (existsSync(`${__dirname}/../out/node/cli.js`)) {
  require('../out/node/cli.js');
} else {
  console.error('dreamlab: not built yet; run "npm run build" first');
  process.exitCode = 2;
}
