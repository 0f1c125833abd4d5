import { entryPattern } from '../../settings/address';
import { asList } from '../../syntax/lists';
import { nearMatch, suggesting } from '../../words';
import { eachValue, eachWord, foreignKeys, keys, needs, olderKeys, shapes, under, when } from '../shared/checks';
import { globChecks, rootOnlyGlobs } from '../shared/glob-checks';
import { hookChecks, timeoutIn } from '../shared/hook-checks';
import { namesOf } from '../shared/matcher-checks';
import { launchShapes, reachable, SPELLINGS, serverChecks, unexpanded } from '../shared/server-checks';
import { FLAG, LIST, MAP, NAMES, ONE_LINE_OF_GLOBS, oneOf, TEXT } from '../shared/shapes';
import { ownerOf } from '../shared/vocabulary';
import type { Check, Traps } from '../traps';
import { camel, capitalised } from './hooks';
import { vocabulary } from './tools';

const EVENTS =
  `sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse postToolUse postToolUseFailure
  preCompact subagentStart subagentStop agentStop errorOccurred permissionRequest notification`.split(/\s+/);
const CAPITALISED = `SessionStart SessionEnd UserPromptSubmit PreToolUse PostToolUse PostToolUseFailure PreCompact
  SubagentStart SubagentStop Stop ErrorOccurred PermissionRequest Notification`.split(/\s+/);

const hooks = under(
  'hooks',
  hookChecks({
    events: [...EVENTS, ...CAPITALISED],
    nests: () => undefined,
    types: {
      command: ['command', 'bash', 'powershell', 'windows', 'linux', 'osx', 'exec'],
      http: ['url'],
      prompt: ['prompt'],
    },
    matcher: (event) => ({
      tools: /ToolUse/.test(event) ? namesOf((EVENTS.includes(event) ? camel : capitalised).tools) : undefined,
      refusesStar: event === 'preToolUse',
    }),
    handler: [timeoutIn('seconds', 'timeout', 'timeoutSec')],
  }),
);

const TOOL_NAMES = [...namesOf(vocabulary), ...Object.values(vocabulary.parts).flat()];

/** Any other name may be an extension's tool or a user's set of them, so only near misses are reported. */
const toolNames = eachWord('tools', (entry) => {
  const dropped = `Copilot has no tool called "${entry}", and drops it without a word.`;
  const [, server, name = '*'] = /^mcp__(.+?)(?:__(.+))?$/s.exec(entry) ?? [];
  const isKnown = ownerOf(vocabulary, entry) !== undefined;
  const meant = server === undefined ? (isKnown ? undefined : nearMatch(entry, TOOL_NAMES)) : `${server}/${name}`;
  if (meant !== undefined) return { code: 'unknown-tool', message: dropped + suggesting(meant), to: meant };
  return /^\w+\(/.test(entry) && { code: 'unknown-tool', message: `${dropped} A name takes no pattern.` };
});

const INVOCATION = { 'user-invocable': FLAG, 'disable-model-invocation': FLAG };
const OLDER_INVOCATION = { 'user-invokable': '"user-invocable"', infer: '"disable-model-invocation", its opposite' };
const EVERY_TOOL = 'the agent keeps every tool that "tools" does not leave out';

const agent: Check[] = [
  shapes('ignored-value', 'may ignore it', {
    ...INVOCATION,
    tools: NAMES,
    agents: NAMES,
    skills: NAMES,
    model: NAMES,
    handoffs: LIST,
    'argument-hint': TEXT,
    'mcp-servers': MAP,
    target: oneOf('vscode', 'github-copilot'),
    'model-policy': oneOf('preferred', 'required'),
    'include-custom-instructions': FLAG,
  }),
  under('mcp-servers.*', needs('will-not-load', 'fails to load the whole agent on the command line', 'tools')),
  toolNames,
  foreignKeys({
    disallowedTools: EVERY_TOOL,
    'allowed-tools': [EVERY_TOOL, 'tools'],
    permissionMode: 'the usual approvals apply',
    permission: 'these rules restrict nothing',
    readonly: 'the agent can change files',
  }),
  olderKeys(OLDER_INVOCATION),
  hooks,
];

const hint = shapes('will-not-load', 'rejects it', { 'argument-hint': TEXT });

const misread = (message: string): { code: string; message: string } => ({
  code: 'misread-elsewhere',
  message: `Copilot reads this file too, and ${message}.`,
});

const claudeAgent: Check[] = [
  eachValue(
    'disallowedTools',
    (denied, _setting, { tools }) =>
      tools === undefined &&
      asList(denied).length > 0 &&
      misread('ignores "disallowedTools", so there the agent has every tool'),
  ),
  eachValue('tools', (tools) => {
    const lost = asList(tools, /[,\s]/).find((entry) => /^(Bash\(|mcp__)/.test(entry));
    return lost !== undefined && misread(`knows no "${lost}", so there the agent goes without it`);
  }),
];

const claudeHooks: Check[] = [
  eachValue('hooks.*.*.hooks.*.if', () => misread('ignores "if", so there the hook runs for every matched call')),
  eachValue('hooks.PreToolUse.*.hooks.*.args', () =>
    misread('drops "args", so there the command fails and every matched call is denied'),
  ),
  eachValue(
    'hooks.PreToolUse.*.hooks.*.type',
    (type) => type === 'prompt' && misread('discards all of its hooks because of this one'),
  ),
];

const { editor, braces, input, workspace } = SPELLINGS;
const STRICT = 'Copilot rejects the file.';

export const traps: Traps = {
  rows: [
    { pattern: /^\.github\/(agents|chatmodes)\//, checks: agent },
    {
      pattern: /^\.github\/skills\//,
      checks: [hint, shapes('ignored-value', 'may ignore it', INVOCATION), olderKeys(OLDER_INVOCATION)],
    },
    {
      pattern: /^\.github\/prompts\//,
      checks: [
        shapes('ignored-value', 'may ignore it', { tools: NAMES, 'argument-hint': TEXT }),
        toolNames,
        foreignKeys({ 'allowed-tools': ['the prompt has the tools of its agent', 'tools'] }),
        olderKeys({ mode: '"agent"' }),
      ],
    },
    {
      pattern: /^\.github\/instructions\//,
      checks: [
        shapes('invalid-glob', "may not attach it in VS Code's Local runtime", { applyTo: ONE_LINE_OF_GLOBS }),
        globChecks('applyTo'),
        rootOnlyGlobs('applyTo'),
        when(
          (head) => head.applyTo === undefined,
          foreignKeys({
            globs: ['the file is not tied to those files', 'applyTo'],
            paths: ['the file is not tied to those files', 'applyTo'],
          }),
        ),
      ],
    },
    {
      pattern: /^\.github\/(hooks\/[^#]+|copilot\/settings)\.json$/,
      checks: [
        shapes('invalid-hook', 'runs no hook from it', { hooks: MAP }),
        keys('unenforced-permission', {
          'permissions.deny': 'No file in a repository makes Copilot deny a command or a path. Only a hook can.',
        }),
        hooks,
      ],
    },
    {
      pattern: /^(\.github\/|\.)mcp\.json$/,
      checks: serverChecks('mcpServers', reachable('url'), launchShapes()),
    },
    {
      pattern: entryPattern('(\\.github/|\\.)mcp\\.json', 'servers'),
      checks: [unexpanded([editor, braces, input, workspace], (name) => `\${${name}}`)],
    },
    {
      pattern: /^\.vscode\/mcp\.json$/,
      checks: serverChecks(
        'servers',
        reachable('url'),
        launchShapes({ type: oneOf('stdio', 'http', 'sse') }),
        unexpanded([SPELLINGS.shell, SPELLINGS.bare, braces], (name) => `\${env:${name}}`, 'may not fill in'),
      ),
    },
    { pattern: /^\.(claude|agents)\/skills\//, checks: [hint] },
    { pattern: /^\.claude\/agents\//, checks: claudeAgent },
    { pattern: /^\.claude\/settings\.json$/, checks: claudeHooks },
  ],
  headers: [
    { pattern: /^\.\w+\/(agents|skills)\//, otherwise: STRICT },
    { pattern: /^\.github\/instructions\/|^\.claude\/rules\//, tolerates: ['value'] },
  ],
  misnamed: [
    {
      pattern: /^(\.github\/instructions\/.+?)([.-]instructions?)?\.md$/,
      why: 'the name must end in .instructions.md',
      to: '$1.instructions.md',
    },
    {
      pattern: /^(\.github\/prompts\/.+?)([.-]prompts?)?\.md$/,
      why: 'the name must end in .prompt.md',
      to: '$1.prompt.md',
    },
    { pattern: /^\.github\/agents\/.+\.ya?ml$/, why: 'an agent is a Markdown file', isAnyText: true },
    { pattern: /^(\.github\/skills\/[^/]+)\.md$/, why: 'a skill is a folder with a SKILL.md', to: '$1/SKILL.md' },
  ],
  unreadPaths: { 'copilot-instructions.md': 'The file belongs in .github/.' },
};
