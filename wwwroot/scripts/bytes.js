// Bytes as a string with one character for each, so that cutting a comment out changes no other byte.

/** @param {Uint8Array} bytes */
export function toCharacters(bytes) {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192));
  }
  return text;
}

/** @param {string} text */
export function toBytes(text) {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/**
 * It takes the source only when it is read, so that looking at a response's body does not spoil its text().
 * @param {ReadableStream<Uint8Array>} source
 * @param {import('./comments.js').Cleaner} clean
 */
export function cleanStream(source, clean) {
  /** @type {ReadableStreamDefaultReader<Uint8Array> | undefined} */
  let reader;

  /** @param {any} output */
  async function pull(output) {
    reader ??= source.getReader();
    for (let text = ''; !text;) {
      const { value, done } = await reader.read();
      text = clean(value ? toCharacters(value) : '', done);
      if (text) output.enqueue(toBytes(text));
      if (!done) continue;
      output.close();
      return output.byobRequest?.respond(0);
    }
  }

  // A body can be read into the reader's own buffer, in the browsers that have streams of bytes.
  /** @type {any} */
  const type = window.ReadableByteStreamController && 'bytes';
  return new ReadableStream({ type, pull, cancel: reason => (reader ?? source).cancel(reason) }, { highWaterMark: 0 });
}
