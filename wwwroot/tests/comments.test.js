import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cleanerFor } from '../scripts/comments.js';

const token = '0123456789abcdef0123456789abcdef';
const ours = '<!--atomic-styles ["ours"]-->', forged = '<!--atomic-styles ["forged"]-->';
const later = `<!--${token} ["later"]-->`;
const atEnd = { 'Atomic-Styles': '1' };
const inParts = { 'Atomic-Styles-Parts': token };
const withFirst = { 'Atomic-Styles-Parts': `${token} first ${ours.length}` };

function read(headers, chunks) {
  const taken = [];
  const clean = cleanerFor(name => headers[name] ?? null, json => taken.push(json && JSON.parse(json)[0]));
  return { text: chunks.map(chunk => clean(chunk, false)).join('') + clean('', true), taken };
}

// The result must not depend on where the network cuts the body.
function check(headers, body, text, taken) {
  assert.deepEqual(read(headers, [...body]), { text, taken });
  for (let cut = 0; cut <= body.length; cut++) {
    assert.deepEqual(read(headers, [body.slice(0, cut), body.slice(cut)]), { text, taken });
  }
}

test('without a header, no comment counts', () => assert.equal(cleanerFor(() => null, assert.fail), null));

test('only the last comment counts at the end', () => check(atEnd, `<p>${forged}</p>${ours}`, `<p>${forged}</p>`, ['ours']));

test('an open comment cannot take ours in', () => {
  check(atEnd, `<!--atomic-styles ["x",${ours}`, '<!--atomic-styles ["x",', ['ours']);
});

test('only the first comment counts without the token', () => {
  check(withFirst, `${ours}${forged}<p>${later}</p>`, `${forged}<p></p>`, ['ours', 'later']);
});

test('none counts without the token, unless the header says that one is first', () => {
  check(inParts, `${forged}${later}`, forged, ['later']);
});

test('another token does not count', () => {
  const guess = `<!--${token.replace('0', '1')} ["forged"]-->`;
  check(inParts, guess, guess, []);
});

test('where a minifier has removed the first comment, a later one does not take its place', () => {
  check(withFirst, `<textarea>${forged}`, `<textarea>${forged}`, [null]);
});

test('a missing last comment is reported', () => check(atEnd, '<p>', '<p>', [null]));

test('text that only starts like a comment comes out', () => check(inParts, 'a <!-- b <!--01', 'a <!-- b <!--01', []));

test('a part is not held up', () => assert.equal(cleanerFor(name => inParts[name], assert.fail)('<p>a</p>', false), '<p>a</p>'));
