// What other tools make of the same input. Prints CSS.
//   node peers.mjs stylex styles.json | beasties folder | beasties-pages folder
import { readFileSync, readdirSync } from 'node:fs';
import babel from '@babel/core';
import stylex from '@stylexjs/babel-plugin';
import Beasties from 'beasties';
import { transform } from 'lightningcss';

const [tool, input] = process.argv.slice(2);
if (tool === 'stylex') {
  const source = `import * as stylex from '@stylexjs/stylex'; export const styles = stylex.create(${readFileSync(input)});`;
  const { metadata } = babel.transformSync(source, { filename: 'styles.js', plugins: [[stylex, { dev: false, runtimeInjection: false }]] });

  // With layers, StyleX's sheet is at its smallest; and its users minify it.
  process.stdout.write(transform({ code: Buffer.from(stylex.processStylexRules(metadata.stylex, true)), minify: true }).code);
} else if (tool === 'beasties-pages') {
  // As JSON: each page's inline CSS, and its time once the program is warm.
  const beasties = new Beasties({ path: input, logLevel: 'silent', reduceInlineStyles: false });
  const pages = {};
  for (let round = 0; round < 3; round++) {
    for (const name of readdirSync(input).filter(file => file.endsWith('.html'))) {
      const start = performance.now();
      const html = await beasties.process(readFileSync(`${input}/${name}`, 'utf8'));
      pages[name] = { Milliseconds: performance.now() - start, Css: html.match(/<style>(.*?)<\/style>/s)[1] };
    }
  }
  process.stdout.write(JSON.stringify(pages));
} else {
  const html = await new Beasties({ path: input, logLevel: 'silent' }).process(readFileSync(`${input}/page.html`, 'utf8'));
  process.stdout.write(html.match(/<style>(.*?)<\/style>/s)[1]);
}
