// Bundles each script that a page can have into dist. With --check, it fails if dist is out of date instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { minify } from 'terser';

for (const name of ['early', 'loader', 'barrier', 'barrier-end', 'theme', 'theme-file', 'theme-axes', 'watch', 'browser']) {
  const entryPoints = [`scripts/${name}.js`];
  const bundle = await build({ entryPoints, bundle: true, write: false, format: 'esm', minifySyntax: true });

  // In a block, a classic script's declarations stay its own. Functions are scoped so only in strict code.
  const joined = bundle.outputFiles[0].text.replace(/^var /gm, 'let ');
  const { code } = await minify(joined, { module: true, ecma: 2022, compress: { passes: 3 } });
  const script = /\bfunction \w|\bvar /.test(code) ? `(()=>{"use strict";${code}})()` : `{${code}}`;
  const path = `dist/${name}.js`;
  if (!process.argv.includes('--check')) writeFileSync(path, script);
  else if (readFileSync(path, 'utf8') !== script) throw new Error(`${path} is out of date. Run 'npm run build'.`);
}
