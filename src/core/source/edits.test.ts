import { describe, expect, test } from 'vitest';
import { built, headAt, imported, keyOf, markdown, project, texts, tree, withFields } from '../../testing/memory';
import { applyEdits } from './edits';
import { parseLayout } from './layout';

const LEAD = '.troupe/agents/lead.md';
const LEAD_TEXT = markdown([
  '# Runs the team.',
  "description: 'Leads.' # Short.",
  'skills: [notes]',
  'subagents:',
  '  - scout # The only one.',
  'handoffs:',
  '  - { to: scout, label: Look }',
]);
const source = tree(
  project(['claude', 'copilot'], {
    'agents/lead.md': LEAD_TEXT,
    'agents/scout.md': markdown(['title: Scout', 'description: Looks.']),
    'commands/look.md': markdown(['description: Looks.', 'agent: scout'], 'The scout looks.'),
    'skills/notes/SKILL.md': markdown(['name: notes', 'description: Drafts.']),
    'skills/notes/forms/a.txt': 'Form',
    'layout.json': '{ "agents": { "scout": { "x": 1, "y": 2 } } }',
  }),
);
const edit = (type, ref, rest = {}, files = source) => applyEdits(files, [{ type, item: keyOf(ref), ...rest }]);

describe('fields', () => {
  test.each([
    [{ description: 'Guides.' }, "'Leads.'", "'Guides.'"],
    [{ model: 'deep' }, 'skills:', 'model: deep\nskills:'],
    [{ skills: undefined }, 'skills: [notes]\n', ''],
    [{ subagents: ['scout', 'b'] }, 'one.\n', 'one.\n  - b\n'],
  ])('setting %j keeps comments, order and quoting', (values, from, to) => {
    expect(texts(withFields(source, 'agents/lead', values))[LEAD]).toBe(LEAD_TEXT.replace(from, to));
  });

  test('an edit that changes nothing gives the very same tree', () => {
    expect(withFields(source, 'agents/lead', { description: 'Leads.' })).toBe(source);
  });

  test('a file that does not parse is not overwritten', () => {
    const broken = new Map(source).set(LEAD, { content: markdown(['tools: [']) });
    expect(() => withFields(broken, 'agents/lead', { title: 'Lead' })).toThrow('until it parses');
  });

  test('a text that starts like a header stays text', () => {
    const body = '---\nfolder: x\n---\nText.\n';
    const files = edit('setBody', 'instructions/a', { body }, tree(project([], { 'instructions/a.md': 'Text.\n' })));
    expect(built(files).project.items).toMatchObject([{ body, activation: 'always' }]);
  });

  test.each([
    ['# Ours.\nversion: 1\ntargets: [claude] # For now.\n', '# Ours.\nversion: 1\ntargets: [copilot] # For now.\n'],
    ['{version: 1, targets: [claude]}\n', '{version: 1, targets: [copilot]}\n'],
  ])('settings written as %j keep their form', (before, after) => {
    const files = applyEdits(tree({ '.troupe/troupe.yaml': before }), [
      { type: 'setConfig', values: { targets: ['copilot'] } },
    ]);
    expect(texts(files)['.troupe/troupe.yaml']).toBe(after);
  });
});

describe('create', () => {
  test('writes only what is not a default', () => {
    const files = edit('create', 'agents/new', { values: { description: 'New.', invocation: 'both' }, body: 'Go.' });
    expect(texts(files)['.troupe/agents/new.md']).toBe('---\ndescription: New.\n---\nGo.\n');
  });

  test.each(['create', 'rename', 'duplicate'])('%s refuses an id that is taken or is no id', (type) => {
    const attempt = (id) => () =>
      applyEdits(source, [
        type === 'create'
          ? { type, item: { kind: 'agents', id }, values: {}, body: '' }
          : { type, item: keyOf('agents/scout'), id },
      ]);
    expect(attempt('lead')).toThrow('already exists');
    expect(attempt('../notes')).toThrow('is not an id');
  });
});

describe('rename', () => {
  test("an agent's references and position follow, and prose does not", () => {
    const files = edit('rename', 'agents/scout', { id: 'ranger' });
    expect(files.has('.troupe/agents/scout.md')).toBe(false);
    expect(texts(files)[LEAD]).toBe(LEAD_TEXT.replaceAll('scout', 'ranger'));
    expect(texts(files)['.troupe/commands/look.md']).toBe(
      markdown(['description: Looks.', 'agent: ranger'], 'The scout looks.'),
    );
    expect([...parseLayout(files.get('.troupe/layout.json'))]).toEqual([['ranger', { x: 1, y: 2 }]]);
  });

  test('a skill takes its files, its name and its references along', () => {
    const files = edit('rename', 'skills/notes', { id: 'memo' });
    expect(files.get('.troupe/skills/memo/forms/a.txt')).toBe(source.get('.troupe/skills/notes/forms/a.txt'));
    expect(headAt(files, '.troupe/skills/memo/SKILL.md').name).toBe('memo');
    expect(headAt(files, LEAD).skills).toEqual(['memo']);
  });

  test("an imported agent stays in its folder, and the tool's references follow", () => {
    const { files } = imported(
      tree({
        '.claude/agents/field/scout.md': markdown(['name: Scout', 'description: Looks.']),
        '.claude/agents/lead.md': markdown(['name: lead', 'description: Leads.', 'tools: Edit, Task(Scout)']),
      }),
    );
    const build = built(edit('rename', 'agents/scout', { id: 'ranger' }, files));
    expect(build.changes).toContain('delete .claude/agents/field/scout.md');
    expect(headAt(build.files, '.claude/agents/field/ranger.md').name).toBe('ranger');
    expect(headAt(build.files, '.claude/agents/lead.md').tools).toBe('Edit, Task(ranger)');
  });

  test.each([
    ['git-mend', '.claude/commands/git/mend.md'],
    ['mend', '.claude/commands/mend.md'],
  ])('a command from a subfolder, renamed %s, is at %s', (id, path) => {
    const { files } = imported(tree({ '.claude/commands/git/fix.md': 'Fix.\n' }));
    expect(built(edit('rename', 'commands/git-fix', { id }, files)).changes).toContain(`create ${path}`);
  });
});

describe('duplicate', () => {
  test('the copy of an imported agent has a file and a name of its own, and the same settings', () => {
    const original = markdown(['name: Site Builder', 'description: Builds.', 'target: vscode']);
    const { files } = imported(tree({ '.github/agents/build.md': original }));
    const build = built(edit('duplicate', 'agents/build', { id: 'build-2' }, files));
    expect(build).toMatchObject({ changes: ['create .github/agents/build-2.agent.md'], problems: [] });
    expect(headAt(build.files, '.github/agents/build-2.agent.md')).toEqual({
      name: 'Site Builder (2)',
      description: 'Builds.',
      'include-custom-instructions': true,
      target: 'vscode',
    });
  });

  test("a skill's copy has its files, and nothing refers to it", () => {
    const files = edit('duplicate', 'skills/notes', { id: 'notes-2' });
    expect(files.has('.troupe/skills/notes-2/forms/a.txt')).toBe(true);
    expect(files.get(LEAD)).toBe(source.get(LEAD));
  });
});

describe('delete', () => {
  test('references go, and an agent that loses its last subagent may call none', () => {
    const files = edit('delete', 'agents/scout');
    expect(headAt(files, LEAD)).toEqual({ description: 'Leads.', skills: ['notes'], subagents: [] });
    expect(headAt(files, '.troupe/commands/look.md')).toEqual({ description: 'Looks.' });
    expect(built(files).problems).toEqual([]);
  });

  test('a skill goes with all its files', () => {
    const files = edit('delete', 'skills/notes');
    expect([...files.keys()].filter((path) => path.includes('/skills/'))).toEqual([]);
    expect(headAt(files, LEAD).skills).toBeUndefined();
  });
});
