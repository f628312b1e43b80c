// What other tools make of the same input. Prints CSS.
//   node peers.mjs stylex styles.json | beasties folder
import { readFileSync } from 'node:fs';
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
} else {
  const html = await new Beasties({ path: input, logLevel: 'silent' }).process(readFileSync(`${input}/page.html`, 'utf8'));
  process.stdout.write(html.match(/<style>(.*?)<\/style>/s)[1]);
}
