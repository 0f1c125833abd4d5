import { type Instruction, overrideFor } from '../../model/items';
import { frontmatterMarkdown } from '../../syntax/document';
import { asList } from '../../syntax/lists';
import { mapFenced } from '../../syntax/text';
import { isEqual } from '../../values';
import { folderFile, loadsByItself, readScope, rootFile, scopeOf } from '../shared/instructions';
import type { Field, Format } from '../types';

const paths: Field<Instruction> = {
  name: 'globs',
  keys: ['paths'],
  widens: (_read, { activation, folder }) => activation !== 'always' || folder !== undefined,
  read: (head) => readScope(asList(head.paths)),
  write: (instruction) => ({ paths: scopeOf(instruction) }),
  agrees: (read, instruction) => isEqual(read.globs, scopeOf(instruction)),
  traps(head) {
    const key = ['globs', 'applyTo'].find((candidate) => head[candidate]);
    if (!key || head.paths) return [];
    const message = `Claude Code ignores "${key}", so this rule is always on. It reads "paths".`;
    return [{ code: 'ineffective-setting', key, message }];
  },
};

export const rule: Format<Instruction> = {
  kind: 'instructions',
  pattern: /^\.claude\/rules\/(?<stem>.+)\.md$/,
  path: (item) => (item.activation === 'globs' && loadsByItself(item) ? `.claude/rules/${item.id}.md` : undefined),
  holds: loadsByItself,
  syntax: frontmatterMarkdown,
  fields: [paths],
  listKeys: ['paths'],
};

export const memory = folderFile('CLAUDE.md');

/** An `@path` import is relative to the file that holds it. Code spans are matched only to be passed over. */
function importsFromParent(body: string): string {
  return mapFenced(body, (piece, fenced) =>
    fenced
      ? piece
      : piece.replace(/`[^`]*`|(?<=^|\s)@(?:\.\/)?(?=[\w.][^\s`]*\.\w)/g, (match) =>
          match.startsWith('`') ? match : '@../',
        ),
  );
}

/** Loaded like CLAUDE.md, but by no other tool's command line: the place for text that they get elsewhere. */
export const privateMemory: Format<Instruction> = {
  ...rootFile('.claude/CLAUDE.md'),
  body: { write: (item) => (overrideFor(item, 'claude').$imported ? item.body : importsFromParent(item.body)) },
};
