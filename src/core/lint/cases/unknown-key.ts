import type { Cases } from '../../../testing/lint-cases';
import { markdown, project } from '../../../testing/memory';
import { json, mending } from '../../../testing/trap-cases';

const AGENT = '.claude/agents/a.md';
const agent = (...head: string[]) => markdown(['name: a', 'description: Reads.', ...head, 'color: blue # ours']);

export const cases: Cases = {
  failing: {
    "a slip in a tool's key": {
      files: { [AGENT]: agent('tols: Read, Grep') },
      at: [`${AGENT}:4:1 tols: Read, Grep`],
      says: /Claude Code ignores "tols"/,
      fixed: { [AGENT]: agent('tools: Read, Grep') },
    },
    'a slip in an entry of a settings file': {
      files: {
        '.mcp.json': '{\n  "mcpServers": {\n    "db": {\n      "command": "db",\n      "Args": ["-r"]\n    }\n  }\n}\n',
      },
      at: ['.mcp.json:5:7 "Args": ["-r"]'],
      says: /Did you mean "args"/,
      fixed: {
        '.mcp.json': '{\n  "mcpServers": {\n    "db": {\n      "command": "db",\n      "args": ["-r"]\n    }\n  }\n}\n',
      },
    },
    'a slip at the top of the settings': mending('.claude/settings.json', json({ permisions: { deny: ['Bash'] } }), {
      at: '2:3 "permisions": {',
      says: /Did you mean "permissions"/,
      swaps: ['permisions', 'permissions'],
    }),
    'a key of the source in another case': {
      files: project(['claude'], { 'agents/a.md': markdown(['Tools: [read] # few']) }),
      at: ['.troupe/agents/a.md:2:1 Tools: [read]'],
      says: /"Tools" is read as "tools"/,
      fixed: { '.troupe/agents/a.md': markdown(['tools: [read] # few']) },
    },
  },
  passing: { "a key of the user's own": { [AGENT]: agent('owner: billing') } },
};
