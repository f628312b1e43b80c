// What other tools make of the same input. Prints CSS.
//   node peers.mjs stylex styles.json | beasties folder | beasties-pages folder | beasties-runtime folder
import { readFileSync, readdirSync } from 'node:fs';
import babel from '@babel/core';
import stylex from '@stylexjs/babel-plugin';
import Beasties from 'beasties';
import { compileSheet } from 'beasties/compiler';
import { createProcessor } from 'beasties/runtime';
import { transform } from 'lightningcss';

const [tool, input] = process.argv.slice(2);
if (tool === 'stylex') {
  const source = `import * as stylex from '@stylexjs/stylex'; export const styles = stylex.create(${readFileSync(input)});`;
  const { metadata } = babel.transformSync(source, { filename: 'styles.js', plugins: [[stylex, { dev: false, runtimeInjection: false }]] });

  // With layers, StyleX's sheet is at its smallest; and its users minify it.
  process.stdout.write(transform({ code: Buffer.from(stylex.processStylexRules(metadata.stylex, true)), minify: true }).code);
} else if (tool === 'beasties-pages') {
  // As JSON: each page's inline CSS.
  const beasties = new Beasties({ path: input, logLevel: 'silent', reduceInlineStyles: false });
  const pages = {};
  for (const name of readdirSync(input).filter(file => file.endsWith('.html'))) {
    const html = await beasties.process(readFileSync(`${input}/${name}`, 'utf8'));
    pages[name] = html.match(/<style>(.*?)<\/style>/s)[1];
  }
  process.stdout.write(JSON.stringify(pages));
} else if (tool === 'beasties-runtime') {
  // The microseconds for a page in the mode for servers, at its fastest: compiled, not exact, warm and with its cache.
  const page = readFileSync(`${input}/page.html`, 'utf8');
  const sheet = compileSheet(readFileSync(`${input}/styles.css`, 'utf8'), { href: '/admin/styles.css', exact: false });
  const processor = createProcessor([sheet]);
  if (!processor.process(page).includes('<style>')) throw Error('Beasties has left the page as it was.');

  const rounds = Array.from({ length: 7 }, () => {
    const start = performance.now();
    for (let count = 0; count < 200; count++) processor.process(page);
    return (performance.now() - start) * 5;
  });
  process.stdout.write(String(rounds.slice(2).sort((a, b) => a - b)[2]));
} else {
  const html = await new Beasties({ path: input, logLevel: 'silent' }).process(readFileSync(`${input}/page.html`, 'utf8'));
  process.stdout.write(html.match(/<style>(.*?)<\/style>/s)[1]);
}
