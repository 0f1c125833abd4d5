import type { Instruction } from '../../model/items';
import { itemPath } from '../../source/paths';
import { plainMarkdown } from '../../syntax/document';
import { listWords } from '../../words';
import { scopeOf } from '../shared/instructions';
import type { Format } from '../types';

function scopeInWords(instruction: Instruction): string {
  return listWords(
    (scopeOf(instruction) ?? []).map((glob) => `\`${glob}\``),
    'or',
  );
}

function scopingField({ activation, folder }: Instruction): string {
  if (activation === 'globs') return 'globs';
  return folder ? 'folder' : 'activation';
}

export const scopedText: Format<Instruction> = {
  kind: 'instructions',
  standIn: true,
  pattern: /^AGENTS\.md$/,
  path: (item) => (scopeOf(item)?.length ? 'AGENTS.md' : undefined),
  syntax: plainMarkdown,
  fields: [],
  shared: { heading: 'Instructions for some files' },
  body: { write: (item) => `### Files that match ${scopeInWords(item)}\n\n${item.body}` },
  notes: (item) => [
    {
      field: scopingField(item),
      fidelity: 'emulated',
      message: 'AGENTS.md has no globs, so the text always loads, under a heading that names the files.',
    },
  ],
};

/** One of another tool's many rule files, as against its main file, whose text AGENTS.md should hold itself. */
function isAlwaysOnRule({ activation, targets = {} }: Instruction): boolean {
  return activation === 'always' && Object.values(targets).some((override) => override && override.$path !== undefined);
}

/** For when a tool that reads AGENTS.md already gets the text from a file of its own. */
export const scopedPointer: Format<Instruction> = {
  ...scopedText,
  path: (item) => (scopeOf(item)?.length || isAlwaysOnRule(item) ? 'AGENTS.md' : undefined),
  shared: {
    heading: 'Read before you edit',
    intro: 'Unless you already have the text, read the file before you work on the files named.',
    separator: '\n',
    pointer: true,
  },
  body: { write: (item) => `- ${scopeInWords(item) || 'Any file'}: \`${itemPath(item)}\`` },
  notes: (item) => [
    {
      field: scopingField(item),
      fidelity: 'emulated',
      message: 'AGENTS.md names the files and points to the text. A copy would reach another tool twice.',
    },
  ],
};
