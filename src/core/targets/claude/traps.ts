import { entryPattern } from '../../settings/address';
import { asList } from '../../syntax/lists';
import { isData } from '../../values';
import { suggesting } from '../../words';
import {
  eachValue,
  eachWord,
  foreignKeys,
  keys,
  knowing,
  shapes,
  slips,
  under,
  type Verdict,
  when,
} from '../shared/checks';
import { meantTool } from '../shared/counterparts';
import { globChecks } from '../shared/glob-checks';
import { hookChecks, timeoutIn } from '../shared/hook-checks';
import { splitCall } from '../shared/permissions';
import { launchShapes, reachable, SPELLINGS, serverChecks, unexpanded } from '../shared/server-checks';
import {
  COUNT,
  either,
  guess,
  LIST,
  LOOSE_FLAG,
  MAP,
  matching,
  NAMES,
  oneOf,
  type Shape,
  TEXT,
  wholeNumber,
} from '../shared/shapes';
import type { Check, Traps } from '../traps';
import { OTHER_EVENTS, RESERVED_SERVERS, TOOL_EVENTS, TOOL_NAMES, UNMATCHED_EVENTS } from './names';

const SEPARATOR = /[,\s]/;
const MODE = oneOf('default', 'manual', 'acceptEdits', 'auto', 'dontAsk', 'plan', 'bypassPermissions');
const EFFORT = either(oneOf('low', 'medium', 'high', 'xhigh', 'max'), COUNT);
const ALIAS = oneOf('inherit', 'haiku', 'sonnet', 'opus', 'fable');
const MODEL: Shape = {
  ...either(ALIAS, matching(/^(default|best|opusplan|\w+\[1m\])$|^([\w.:]+[.:])?claude-|^arn:/, 'a full id')),
  mend: (value) => ALIAS.mend?.(value) ?? guess(/\b(haiku|sonnet|opus|fable)\b/.exec(String(value).toLowerCase())?.[0]),
};

const hooks = under(
  'hooks',
  hookChecks({
    events: [...TOOL_EVENTS, ...UNMATCHED_EVENTS, ...OTHER_EVENTS],
    nests: () => true,
    ifUngrouped: 'may ignore the whole file, deny rules included',
    types: { command: ['command'], http: ['url'], mcp_tool: ['tool'], prompt: ['prompt'], agent: ['prompt'] },
    matcher: (event) => ({
      tools: TOOL_EVENTS.includes(event) ? TOOL_NAMES : undefined,
      hasCommaLists: true,
      isIgnored: UNMATCHED_EVENTS.includes(event),
    }),
    handler: [timeoutIn('seconds', 'timeout')],
  }),
);

/** Every built-in name starts with a capital. One that Troupe does not know may be new, unless it is a near miss. */
function isNoTool(entry: string): boolean {
  const [name] = splitCall(entry);
  if (name === '*' || name.startsWith('mcp__') || TOOL_NAMES.includes(name)) return false;
  return !/^[A-Z]/.test(name) || (name !== 'MultiEdit' && meantTool(name, TOOL_NAMES) !== undefined);
}

function toolNames(key: string, outcome: string): Check {
  return eachWord(
    key,
    (entry, _setting, all) => {
      if (!isNoTool(entry)) return undefined;
      const [name] = splitCall(entry);
      const meant = meantTool(name, TOOL_NAMES);
      const isFatal = key === 'tools' && all.every(isNoTool);
      const result = isFatal ? 'and with no other the agent cannot start' : `so ${outcome}`;
      return {
        code: isFatal ? 'will-not-load' : 'unknown-tool',
        message: `Claude Code has no tool called "${name}", ${result}.${suggesting(meant)}`,
        to: meant && entry.replace(name, meant),
      };
    },
    SEPARATOR,
  );
}

const model: Check[] = [
  when(
    (head) => typeof head.model === 'string',
    knowing(shapes('ignored-value', 'asks for a model that may not exist', { model: MODEL })),
  ),
  shapes('ignored-value', 'uses the model of the conversation', { model: { words: 'one name', fits: TEXT.fits } }),
];

const agent: Check[] = [
  ...model,
  shapes('ignored-value', 'drops the key', {
    permissionMode: MODE,
    effort: EFFORT,
    maxTurns: COUNT,
    memory: oneOf('user', 'project', 'local'),
    isolation: oneOf('worktree', 'remote'),
    color: oneOf('red', 'blue', 'green', 'yellow', 'purple', 'orange', 'pink', 'cyan'),
    background: LOOSE_FLAG,
    omitClaudeMd: LOOSE_FLAG,
    autoCompactWindow: wholeNumber(100_000),
    mcpServers: LIST,
    hooks: MAP,
  }),
  shapes('ignored-value', 'does not read the names', { tools: NAMES, disallowedTools: NAMES, skills: NAMES }),
  (head) =>
    head.tools === null || head.tools === ''
      ? [
          {
            code: 'ignored-value',
            at: ['tools'],
            message: 'With an empty "tools", Claude Code gives the agent no tools. Write [] if that is meant.',
          },
        ]
      : [],
  toolNames('tools', 'the agent goes without it'),
  toolNames('disallowedTools', 'this denies nothing'),
  eachWord(
    'tools',
    (entry) =>
      /^Task(\(|$)/.test(entry) && {
        code: 'legacy-form',
        message: '"Task" is an older name. Claude Code now has "Agent".',
        to: entry.replace('Task', 'Agent'),
        isGuess: false,
      },
    SEPARATOR,
  ),
  foreignKeys({
    handoffs: 'no next step is offered',
    agents: 'it may call any agent',
    readonly: 'the agent can change files',
    permission: 'these rules restrict nothing',
    temperature: 'the model keeps its own',
    'mcp-servers': 'these servers do not start',
  }),
  when((head) => head['user-invocable'] === false, foreignKeys({ 'user-invocable': 'a user can still start it' })),
  when(
    (head) => head['disable-model-invocation'] === true,
    foreignKeys({ 'disable-model-invocation': 'the model can still start it' }),
  ),
  hooks,
];

const skillOrCommand: Check[] = [
  ...model,
  shapes('ignored-value', 'drops the key', {
    effort: EFFORT,
    context: oneOf('fork', 'inline'),
    shell: oneOf('bash', 'powershell'),
    'disable-model-invocation': LOOSE_FLAG,
    'user-invocable': LOOSE_FLAG,
    'allowed-tools': NAMES,
    'disallowed-tools': NAMES,
  }),
  toolNames('allowed-tools', 'this approves nothing'),
  toolNames('disallowed-tools', 'this denies nothing'),
  when(
    (head) => head.context !== 'fork',
    keys('ineffective-setting', {
      agent: 'Claude Code reads "agent" only beside "context: fork", so this runs in the conversation itself.',
    }),
  ),
  foreignKeys({
    tools: 'every tool stays available',
    handoffs: 'no next step is offered',
    globs: ['it is offered for every file', 'paths'],
  }),
  globChecks('paths'),
  hooks,
];

function judgeRule(rule: unknown, list: string): Verdict {
  const invalid = (cause: string, value?: string): Verdict => ({
    code: 'invalid-permission',
    message: `${cause}, so in Claude Code this ${list} rule does nothing.`,
    fix: value === undefined ? undefined : { value, isGuess: true },
  });
  if (typeof rule !== 'string' || !/^[^\s()]+(\(.*\))?$/s.test(rule.trim()))
    return invalid("A rule is a tool's name, with any pattern in brackets after it");
  const [tool, argument] = splitCall(rule.trim());
  const meant = isNoTool(tool) ? meantTool(tool, TOOL_NAMES) : undefined;
  if (isNoTool(tool) && !tool.includes('*'))
    return invalid(`There is no tool called "${tool}"`, meant && rule.replace(tool, meant));
  if (list === 'allow' && /^(mcp__)?\*$/.test(tool)) return invalid('Only deny and ask take a glob for a name');
  if (tool === 'WebFetch' && argument && argument !== '*' && !/^\w+:(?!\/\/)/.test(argument))
    return invalid(
      'A host is written as "domain:<host>"',
      `WebFetch(domain:${argument.replace(/^\w+:\/\/|\/.*/g, '')})`,
    );
  if (/^(Read|Edit)$/.test(tool) && /^\/(home\/[^/*]+\/\.|Users\/[^/*]+\/|etc\/(passwd|shadow)$)/.test(argument ?? ''))
    return invalid("One leading slash is the project's root, and two are the machine's", `${tool}(/${argument})`);
  if (tool !== 'Glob' || !argument || /^\*+$/.test(argument)) return undefined;
  return {
    code: 'unenforced-permission',
    message: 'Claude Code never consults a path in a Glob rule.',
    fix: { value: `Read(${argument})`, isGuess: true },
  };
}

const settings: Check[] = [
  slips('permissions', 'hooks'),
  under('permissions', slips('allow', 'ask', 'deny', 'defaultMode')),
  shapes('will-not-load', 'may ignore the whole file, deny rules included', {
    permissions: MAP,
    'permissions.defaultMode': MODE,
    'permissions.allow': LIST,
    'permissions.ask': LIST,
    'permissions.deny': LIST,
    hooks: MAP,
  }),
  ...['allow', 'ask', 'deny'].map((list) => eachValue(`permissions.${list}.*`, (rule) => judgeRule(rule, list))),
  when(
    ({ mcpServers }) => isData(mcpServers) && Object.keys(mcpServers).length > 0,
    foreignKeys({ mcpServers: 'these servers do not start. They belong in .mcp.json' }),
  ),
  hooks,
];

const serverType: Check = ({ type, url }) => {
  const isLocal = type === 'local';
  if (!isLocal && (type !== undefined || url === undefined)) return [];
  const message = 'Claude Code skips a server unless its "type" is "stdio", or "http" or "sse" beside a "url".';
  const fix = isLocal ? { value: 'stdio' } : { value: 'http', label: 'Add "type": "http"', isGuess: true };
  return [{ code: 'will-not-load', at: ['type'], message, fix }];
};

const { editor, braces, bare, input, workspace } = SPELLINGS;
const REPAIRS = { tolerates: ['value', 'duplicate'], doubts: ['quotes'] } as const;

export const traps: Traps = {
  rows: [
    { pattern: /^\.claude\/agents\//, checks: agent },
    { pattern: /^\.claude\/(skills|commands)\//, checks: skillOrCommand },
    {
      pattern: /^\.claude\/rules\//,
      checks: [
        shapes('ignored-value', 'does not read the globs', { paths: NAMES }),
        globChecks('paths'),
        when(
          (head) => head.alwaysApply === false && asList([head.paths, head.globs].flat()).length === 0,
          foreignKeys({ alwaysApply: 'this rule is always on' }),
        ),
      ],
    },
    { pattern: /^\.claude\/settings\.json$/, checks: settings },
    {
      pattern: /^\.mcp\.json$/,
      checks: serverChecks(
        'mcpServers',
        reachable('url'),
        launchShapes({ type: oneOf('stdio', 'http', 'streamable-http', 'sse', 'ws', 'local') }),
        timeoutIn('milliseconds', 'timeout'),
        when((server) => server.disabled === true, foreignKeys({ disabled: 'the server starts all the same' })),
        when((server) => server.enabled === false, foreignKeys({ enabled: 'the server starts all the same' })),
        knowing(foreignKeys({ cwd: 'the server starts in the folder that it is run in' })),
        when(({ tools }) => !asList(tools).includes('*'), foreignKeys({ tools: 'all of its tools are offered' })),
      ),
    },
    {
      pattern: /^\.mcp\.json$/,
      checks: [
        keys(
          'invalid-server',
          Object.fromEntries(
            RESERVED_SERVERS.map((name) => [
              `mcpServers.${name}`,
              `Claude Code keeps the name "${name}" for a server of its own, and does not start this one.`,
            ]),
          ),
        ),
      ],
    },
    {
      pattern: entryPattern('\\.mcp\\.json', 'servers'),
      checks: [
        serverType,
        unexpanded([editor, braces, bare, input, workspace, /\$\{CLAUDE_PROJECT_DIR\}/], (name) => `\${${name}}`),
      ],
    },
  ],
  headers: [
    { pattern: /^\.claude\/agents\//, ...REPAIRS, otherwise: 'Claude Code skips the agent.' },
    { pattern: /^\.claude\//, ...REPAIRS, otherwise: 'Claude Code loads the file without any of its keys.' },
  ],
  skipsBom: true,
  misnamed: [
    { pattern: /^(\.claude\/rules\/.+)\.mdc$/, why: 'a rule ends in .md', to: '$1.md', isAnyText: true },
    { pattern: /^\.claude\/agents\/.+\.ya?ml$/, why: 'an agent is a Markdown file', isAnyText: true },
    { pattern: /^(\.claude\/skills\/[^/]+)\.md$/, why: 'a skill is a folder with a SKILL.md', to: '$1/SKILL.md' },
  ],
  unreadPaths: {
    '.claudeignore': 'Deny "Read(<glob>)" in .claude/settings.json.',
    '.claude/mcp.json': 'Its servers are in .mcp.json, in the root.',
    '.claude/hooks.json': 'Its hooks are in .claude/settings.json.',
  },
};
