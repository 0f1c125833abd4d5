import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { Change } from '../cli/report';
import { run } from '../cli/run';
import type { Note } from '../core/compile/types';
import type { Problem } from '../core/problem';
import type { Texts } from './memory';

/** A folder on disk that lasts as long as the test. It has a parent of its own, so a stray write can be seen. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), 'troupe-test-'));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true }));
  const root = path.join(parent, 'repo');
  const at = (name: string) => path.join(root, name);
  const prepare = (name: string) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    return at(name);
  };
  const read = (name: string) => fs.readFileSync(at(name), 'utf8');
  const write = (name: string, content: string | Uint8Array) => fs.writeFileSync(prepare(name), content);

  fs.mkdirSync(root);
  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    root,
    at,
    read,
    write,
    has: (name: string) => fs.existsSync(at(name)),
    remove: (name: string) => fs.rmSync(at(name), { recursive: true }),
    link: (name: string, target: string) => fs.symlinkSync(target, prepare(name)),
    replace(name: string, from: string, to: string) {
      if (!read(name).includes(from)) throw new Error(`${name} does not hold "${from}".`);
      write(name, read(name).replace(from, to));
    },
    /** Every file in and beside the folder. */
    everything(): Texts {
      const names = fs.readdirSync(parent, { recursive: true, encoding: 'utf8' }).map((name) => path.join('..', name));
      return Object.fromEntries(
        names.filter((name) => fs.lstatSync(at(name)).isFile()).map((name) => [name, read(name)]),
      );
    },
    async troupe(command: string, ...options: string[]) {
      const { exitCode, stdout } = await run([command, root, ...options, '--json']);
      const report = JSON.parse(stdout) as { changes: Change[]; notes: Note[]; problems: Problem[] };
      return {
        ...report,
        exitCode,
        changes: report.changes.map((change) => `${change.action} ${change.path}`),
        codes: report.problems.map(({ code }) => code),
      };
    },
  };
}

/** A folder whose project has been built once. */
export async function builtFolder(files: Record<string, string | Uint8Array>) {
  const repo = folder(files);
  const { exitCode, problems } = await repo.troupe('build');
  if (exitCode !== 0) throw new Error(`The first build failed: ${JSON.stringify(problems)}`);
  return repo;
}
