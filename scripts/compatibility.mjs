// Runs real apps, and writes docs/compatibility.md from the results.
//   node scripts/compatibility.mjs [apidemos-2 | apidemos-5 | androguard | [TITLE=]FOLDER]...
//     [--only PATTERN] [--shard I/N] [--jobs N] [--results FILE] [--out FILE] [--page-only]
import { join } from 'node:path';
import { readOptions, runScript } from './compatibility/options.mjs';
import { pageOf } from './compatibility/page.mjs';
import { readResults, writeFormatted } from './compatibility/results.mjs';
import { runSuite } from './compatibility/run-suite.mjs';
import { root, withSources } from './compatibility/sources.mjs';
import { BUILT_IN, suiteNamed } from './compatibility/suites.mjs';

await runScript(async () => {
  const options = readOptions({
    out: { type: 'string', default: join(root, 'docs/compatibility.md') },
    'page-only': { type: 'boolean' },
  });
  const suites = options.positionals.length > 0 ? options.positionals.map(suiteNamed) : BUILT_IN;
  // A damaged file is to show before the runs, and not after them.
  readResults(options.results);
  if (!options['page-only']) {
    await withSources(async (load) => {
      for (const suite of suites) await runSuite(load, suite, options);
    });
  }
  await writeFormatted(options.out, pageOf(readResults(options.results)), 'markdown');
  console.log(`Wrote ${options.out}`);
});
