// Input past the limits, or built to be slow: each as a whole process with a capped heap, beside a small clean input.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { CLI } from '../product.mjs';

const HEAP_MB = 256;
const REFUSAL_MS = 3000;
/** A long line is within the limits, so it is imported, linted and built. */
const LONG_LINE_MS = 10_000;
const MB = 1024 * 1024;

const AGENT = '.claude/agents/scout.md';
const agent = (header, body = 'Look around.') => `---\nname: scout\ndescription: Looks.\n${header}\n---\n${body}\n`;
const many = (count, line, joint = '\n') => Array.from({ length: count }, (_, index) => line(index)).join(joint);
const filled = (piece) => piece.repeat((4 * MB) / piece.length);

/** A name, the file, its text, and what the refusal must say. */
const REFUSED = [
  ['a text file of 6 MB', AGENT, () => agent('', 'a'.repeat(6 * MB)), 'limit of 5 MB'],
  ['YAML, deep by brackets', AGENT, () => agent(`a: ${filled('[ab,')}`), 'limit of 64'],
  ['YAML, deep by indentation', AGENT, () => agent(many(2800, (at) => `${' '.repeat(at)}a:`)), 'limit of 64'],
  [
    'YAML, aliases that double',
    AGENT,
    () => agent(`a0: &a0 [x]\n${many(40, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`),
    'limit of 100',
  ],
  ['YAML, 300,000 keys', AGENT, () => agent(many(300_000, (at) => `k${at}: 1`)), 'limit of 1,000'],
  ['YAML, 4 MB of comments', AGENT, () => agent(filled('#\n')), 'limit of 250,000'],
  ['JSON, deep', '.mcp.json', () => `{"a":${filled('[')}`, 'limit of 64'],
  ['JSON, 300,000 keys', '.mcp.json', () => `{${many(300_000, (at) => `"k${at}":1`, ',')}}`, 'limit of 1,000'],
  ['JSON, a list of two million', '.mcp.json', () => `{"a":[${filled('1,')}1]}`, 'limit of 5,000'],
  ['TOML, deep by brackets', '.codex/config.toml', () => `a = ${filled('[')}`, 'nested'],
  ['TOML, deep by dots', '.codex/config.toml', () => `${filled('a.')}a = 1`, 'limit of 64'],
  ['TOML, 300,000 keys', '.codex/config.toml', () => many(300_000, (at) => `k${at} = 1`), 'limit of 1,000'],
  ['.prs, deep', '.promptscript/project.prs', () => `@a { b: ${filled('[')}`, 'limit of 250,000'],
];

const LONG_LINES = [' ', '[', '`', '*', '@', '<', '](', '{{', '<!--', '[a](b.md) ', '@a/b ', 'eyJ-', 'token:', '://a:'];

const CONFIG = '.troupe/troupe.yaml';
const PACK = { [CONFIG]: Buffer.from('version: 1\ntargets: []\n') };

/** A zip whose one large file claims to be of `declared` bytes. */
function zipOf(size, declared = size) {
  const zip = Buffer.from(zipSync({ ...PACK, '.troupe/agents/a.md': new Uint8Array(size) }, { level: 1 }));
  zip.writeUint32LE(declared, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

const ARCHIVES = [
  ['a zip of 300 MB', () => zipOf(300 * MB), 'limit of 5 MB'],
  ['the same, declared as 1 kB', () => zipOf(300 * MB, 1000), 'more than the zip declares'],
  ['a .tar.gz of 4 GB', () => Buffer.concat(Array(64).fill(gzipSync(Buffer.alloc(64 * MB)))), 'limit of 250 MB'],
];

/** Runs the commands in a new folder of these files. A process that runs out of memory or time fails the measure. */
async function run(scratch, files, commands) {
  const dir = fs.mkdtempSync(path.join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
  const start = performance.now();
  let output = '';
  for (const command of commands) {
    const child = spawn(process.execPath, [`--max-old-space-size=${HEAP_MB}`, CLI, ...command.split(' '), '--json'], {
      cwd: dir,
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: 60_000,
    });
    const [said, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    output += status === 0 || status === 1 ? said : assert.fail(`${command} died on ${Object.keys(files).join(', ')}`);
  }
  const elapsed = performance.now() - start;
  fs.rmSync(dir, { recursive: true });
  return { elapsed, output };
}

export default async function measure(scratch) {
  const figures = [];
  const add = (name, { elapsed, output }, says, baseline, target) => {
    assert.ok(output.includes(says), `${name}: ${output.slice(0, 500)}`);
    figures.push({ name, value: elapsed, baseline: baseline.elapsed, target });
  };

  const clean = await run(scratch, { [AGENT]: agent('') }, ['import']);
  for (const [name, file, textOf, says] of REFUSED)
    add(name, await run(scratch, { [file]: textOf() }, ['import']), says, clean, REFUSAL_MS);

  let archive = zipOf(0);
  const server = http.createServer((_request, response) => response.end(archive));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const address = `http://127.0.0.1:${server.address().port}/pack`;
    const project = { [CONFIG]: `version: 1\ntargets: [claude]\nextends:\n  - { id: base, archive: "${address}" }\n` };
    const small = await run(scratch, project, ['update']);
    for (const [name, bytesOf, says] of ARCHIVES) {
      archive = bytesOf();
      add(name, await run(scratch, project, ['update']), says, small, REFUSAL_MS);
    }
  } finally {
    server.close();
  }

  const commands = ['lint', 'import', 'build --target claude,copilot,codex'];
  const short = await run(scratch, { [AGENT]: agent('') }, commands);
  for (const piece of LONG_LINES) {
    const result = await run(scratch, { [AGENT]: agent('', `a ${filled(piece)} z`) }, commands);
    add(`lint, import and build of a 4 MB line of "${piece}"`, result, '.codex/agents/scout.toml', short, LONG_LINE_MS);
  }
  return figures;
}
