import type { Cases } from '../../../testing/lint-cases';
import { AGENT, agent, SKILL, skill } from '../../../testing/lint-files';
import { markdown, project } from '../../../testing/memory';

export const cases: Cases = {
  failing: {
    'a link and a mention': {
      files: agent([], '[a](docs/a.md)\nRead @docs/b.md.'),
      at: [`${AGENT}:4:5 docs/a.md`, `${AGENT}:5:6 @docs/b.md`],
      says: /has no "docs\/a.md"/,
    },
    'a link out of a skill': {
      files: skill([], '[a](../lint/SKILL.md)'),
      at: [`${SKILL}:5:5 ../lint/SKILL.md`],
      says: /repository has no/,
    },
  },
  passing: {
    'paths from the file and from the root': {
      ...agent([], '[a](../../docs/a.md) [b](docs/a.md) [c](/docs/a.md) @docs/a.md'),
      'docs/a.md': 'A.\n',
    },
    'what lies outside the repository': agent([], '[a](../../../other/a.md) [b](~/notes/a.md)'),
    'what comes and goes': agent([], '[a](node_modules/a/README.md) [b](reports/)'),
    'a file that the build writes': project(['claude'], {
      'agents/a.md': markdown([], '[a](CLAUDE.md)'),
      'instructions/a.md': 'Be brief.\n',
    }),
    'a folder that the build makes': project(['claude'], { 'agents/a.md': markdown([], '[a](.claude/agents)') }),
  },
};
