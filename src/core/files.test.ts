import { expect, test } from 'vitest';
import { bytesOf, decodeText, fileFromBytes } from './files';

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from('\uFEFFcafé\r\n'), '\uFEFFcafé\r\n'],
  ['UTF-16', Buffer.from('\uFEFFcafé', 'utf16le'), 'café'],
  ['big-endian UTF-16 with no mark', Buffer.from('café', 'utf16le').swap16(), 'café'],
  ['Windows-1252', Buffer.of(0x93, 0x63, 0xe9, 0x94), '“cé”'],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('café '), Buffer.of(0x93)]), 'café \uFFFD'],
  ['binary', Buffer.of(0x89, 0x50, 0x4e, 0x47, 0, 0), undefined],
])('a file in %s keeps its bytes, and gives its text', (_encoding, bytes, text) => {
  const file = fileFromBytes(bytes);
  expect([...bytesOf(file)]).toEqual([...bytes]);
  expect(decodeText(file)?.text).toBe(text);
});
