// `troupe build` into an empty tree, beside Ruler and a bare copy of the same bytes.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { claudeFiles, troupeFiles, writeFiles } from '../agents.mjs';
import { timed } from '../process.mjs';
import { CLI } from '../product.mjs';
import { median } from '../statistics.mjs';

const ROUNDS = { 500: 15, 5000: 7 };
const TIMES_AS_FAST = 3;
const TARGETS = ['claude', 'copilot', 'cursor', 'codex'];
const FOLDERS = ['.claude/agents', '.github/agents', '.cursor/agents', '.codex/agents'];

const RULER = '@intellectronica/ruler';
const RULER_VERSION = '0.3.44';
const APPLY = `apply --subagents --agents ${TARGETS.join()} --local-only --no-gitignore --no-backup --no-mcp --no-skills`;

const COPY = `const fs = require('node:fs');
const folders = ${JSON.stringify(FOLDERS)};
for (const folder of folders) fs.mkdirSync(folder, { recursive: true });
for (const name of fs.readdirSync('.troupe/agents')) {
  const bytes = fs.readFileSync('.troupe/agents/' + name);
  for (const folder of folders) fs.writeFileSync(folder + '/' + name, bytes);
}`;

function installRuler() {
  const prefix = path.join(os.homedir(), '.cache', 'troupe-bench', `ruler-${RULER_VERSION}`);
  const home = path.join(prefix, 'node_modules', RULER);
  if (!fs.existsSync(home)) {
    execFileSync('npm', ['install', '--prefix', prefix, '--ignore-scripts', '--silent', `${RULER}@${RULER_VERSION}`]);
  }
  return path.join(home, JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8')).bin.ruler);
}

export default function measure(scratch) {
  const ruler = installRuler();
  writeFiles(scratch, [['copy.cjs', COPY]]);
  let trees = 0;

  return Object.entries(ROUNDS).flatMap(([size, rounds]) => {
    const count = Number(size);
    const source = troupeFiles(count, TARGETS);
    const rulerSource = [['.ruler/AGENTS.md', 'Keep changes small.\n'], ...claudeFiles(count, '.ruler/agents')];
    const run = (files, args) => {
      // Trees are removed at the very end: some file systems are slow to reuse what was just freed.
      const root = path.join(scratch, String(trees++));
      writeFiles(root, files);
      // Or the system writes out the earlier trees on one of the cores, in the middle of some later run.
      spawnSync('sync');
      const usage = timed(root, args);
      for (const folder of FOLDERS) assert.ok(fs.readdirSync(path.join(root, folder)).length >= count, folder);
      return usage;
    };
    const runs = Array.from({ length: rounds }, () => ({
      troupe: run(source, [CLI, 'build']),
      ruler: run(rulerSource, [ruler, ...APPLY.split(' ')]),
      copy: run(source, [path.join(scratch, 'copy.cjs')]),
    }));
    const of = (who, what) => median(runs.map((each) => each[who][what]));
    const [time, memory] = [of('ruler', 'elapsed'), of('ruler', 'memory')];
    return [
      {
        name: `${count} agents, against Ruler`,
        value: of('troupe', 'elapsed'),
        baseline: time,
        target: time / TIMES_AS_FAST,
      },
      { name: `${count} agents, a bare copy against Ruler`, value: of('copy', 'elapsed'), baseline: time },
      {
        name: `${count} agents, peak memory against Ruler`,
        value: of('troupe', 'memory'),
        baseline: memory,
        target: memory,
        unit: 'MB',
      },
    ];
  });
}
