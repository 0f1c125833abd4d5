// How the time grows with ten times the items of each kind but agents, also when all of them change at once.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../agents.mjs';
import { filesOfKind, KINDS, reworded } from '../kinds.mjs';
import { timed } from '../process.mjs';
import { CLI } from '../product.mjs';

/** A settings file may have no more than 1,000 servers. */
const SIZES = [100, 1000];
const MOST_GROWTH = 12;

const CLAUDE_FILES = /^(\.mcp\.json|\.claude\/(settings\.json|(skills|commands|rules)\/.*\.md))$/;

function editByHand(root) {
  for (const name of fs.readdirSync(root, { recursive: true }).filter((each) => CLAUDE_FILES.test(each))) {
    const file = path.join(root, name);
    fs.writeFileSync(file, reworded(fs.readFileSync(file, 'utf8')));
  }
}

function round(root, kind, count) {
  const built = path.join(root, 'built');
  const source = filesOfKind(kind, count);
  writeFiles(built, source);
  const run = (dir, command) => timed(dir, [CLI, command]).elapsed;
  const inCopy = (name, change, command) => {
    const dir = path.join(root, name);
    fs.cpSync(built, dir, { recursive: true });
    change(dir);
    return run(dir, command);
  };
  const edited = source.map(([file, text]) => [file, reworded(text)]);
  return {
    build: run(built, 'build'),
    check: run(built, 'check'),
    lint: run(built, 'lint'),
    import: inCopy('native', (dir) => fs.rmSync(path.join(dir, '.troupe'), { recursive: true }), 'import'),
    'build, all edited': inCopy('edited', (dir) => writeFiles(dir, edited), 'build'),
    'import, all edited': inCopy('pulled', editByHand, 'import'),
  };
}

export default function measure(scratch) {
  return KINDS.flatMap((kind) => {
    const [small, large] = SIZES.map((count) => round(path.join(scratch, `${kind}-${count}`), kind, count));
    return Object.entries(small).map(([command, baseline]) => ({
      name: `${kind}, ${command}: ${SIZES[1]} against ${SIZES[0]}`,
      value: large[command],
      baseline,
      target: baseline * MOST_GROWTH,
    }));
  });
}
