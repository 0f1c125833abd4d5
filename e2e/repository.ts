/** A small repository with the untidiness of a real one. */
export const REPOSITORY = {
  '.github/agents/plan.agent.md': [
    '---',
    '# Owned by the platform team',
    "description: 'Plans the work'",
    "tools: ['codebase', 'search', 'fetch']",
    'model: GPT-5',
    'handoffs:',
    '  - label: Start',
    '    agent: Site Builder',
    '    prompt: Build the plan.',
    '---',
    '',
    'Write a plan.',
    '',
  ].join('\n'),
  '.github/agents/build.agent.md': [
    '\uFEFF---',
    'name: Site Builder',
    'description: Builds the site',
    'tools: [read, editFiles, runCommands]',
    '---',
    'Build what was planned.',
    '',
  ].join('\r\n'),
  '.github/agents/README.md': '# Our agents\n',
  '.claude/agents/auditor.md':
    '---\nname: auditor\ndescription: Use when: a release is near\ntools: Read, Grep\ncolor: red\n---\nAudit the change.\n',
  '.claude/skills/charts/SKILL.md': '---\nname: charts\ndescription: Draws charts.\n---\nRun scripts/draw.sh.\n',
  '.claude/skills/charts/scripts/draw.sh': '#!/bin/sh\necho drawn\n',
  '.claude/skills/charts/assets/logo.png': new Uint8Array([
    0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff, 0xfe, 1,
  ]),
  'CLAUDE.md': '# Site\n\nUse pnpm.\n',
  'src/index.js': 'export {};\n',
};
