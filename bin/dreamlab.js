#!/usr/bin/env node
import('../out/node/cli.js').catch((error) => {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  console.error('dreamlab: not built yet; run "npm run build" first');
  process.exitCode = 2;
});
