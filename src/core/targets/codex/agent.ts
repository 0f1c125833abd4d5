import { decodeText, type FileData, type FileTree } from '../../files';
import type { Agent } from '../../model/items';
import { allows, CAPABILITIES } from '../../model/tools';
import { resolvePath } from '../../paths';
import type { FieldPath } from '../../problem';
import { mapAt } from '../../settings/sections';
import { dataDocument } from '../../syntax/data-document';
import { toml } from '../../syntax/toml';
import { type Data, groupBy, isData, memoize, withoutUndefined } from '../../values';
import { handoffsAsText, promptIfEmpty, skillsAsText, subagentsAsText, toolsAsText } from '../shared/agents';
import { idAsName, requiredDescription } from '../shared/fields';
import { model } from '../shared/model';
import { present, widened } from '../shared/remarks';
import { examplesEmulation } from '../shared/sections';
import type { Trap } from '../traps';
import type { Field, Format } from '../types';

export const CONFIG = '.codex/config.toml';

const READING = CAPABILITIES.filter((capability) => capability !== 'edit' && capability !== 'shell');

/** Codex no longer acts on a role's sandbox. It is read for what its author meant, and never written. */
const sandbox: Field<Agent> = {
  name: 'tools',
  keys: ['sandbox_mode'],
  read: (head) => ({ tools: head.sandbox_mode === 'read-only' ? READING : undefined }),
  write: () => ({}),
  agrees: (read, { tools }) => !read.tools || (!allows(tools, 'edit') && !allows(tools, 'shell')),
  traps: (head) =>
    present<Trap>(
      head.sandbox_mode === 'read-only' && {
        code: 'ineffective-setting',
        at: ['sandbox_mode'],
        message:
          'Codex ignores a role\'s "sandbox_mode", so this role can write files there. Other tools get it as read-only.',
      },
    ),
};

const rolesByPath = memoize((file: FileData) => {
  const settings = toml.parse(decodeText(file)?.text ?? '');
  const roles = Object.entries('data' in settings ? mapAt(settings.data, ['agents']) : {});
  return groupBy(roles, ([, role]) => isData(role) && resolvePath('.codex', String(role.config_file)));
});

/** The older way to declare a role: `[agents.<name>]` in the settings, with a description and the file's path. */
function registration(path: string, files: FileTree): Data | undefined {
  const file = files.get(CONFIG);
  const [name, role] = (file && rolesByPath(file).get(path)?.[0]) ?? [];
  return isData(role) ? withoutUndefined({ name, description: role.description }) : undefined;
}

/** Roles whose file is not in the folder of agents, or that have none. */
export function rolesElsewhere(settings: Data): FieldPath[] {
  return Object.entries(mapAt(settings, ['agents']))
    .filter(([, role]) => isData(role) && !agent.pattern.test(resolvePath('.codex', String(role.config_file)) ?? ''))
    .map(([name]) => ['agents', name]);
}

export const agent: Format<Agent> = {
  kind: 'agents',
  pattern: /^\.codex\/agents\/(?<stem>.+)\.toml$/,
  path: ({ id }) => `.codex/agents/${id}.toml`,
  syntax: dataDocument(toml, ['developer_instructions']),
  fields: [idAsName, requiredDescription, model, sandbox] as Field<Agent>[],
  inherits: registration,
  ownKeys: [
    'model_reasoning_effort',
    'model_reasoning_summary',
    'model_verbosity',
    'personality',
    'service_tier',
    'nickname_candidates',
    'features',
    'skills',
    'default_permissions',
    'mcp_servers',
    'approval_policy',
    'web_search',
  ],
  restrictions: { features: /false/ },
  requiredKeys: ['name', 'description'],
  emulate: (item, _head, context) => [
    ...promptIfEmpty(item, context),
    ...examplesEmulation(item.examples),
    ...skillsAsText(item, context),
    ...toolsAsText(item.tools, 'Codex has no list of tools for an agent, so it gets all of them.'),
    ...subagentsAsText(item, context),
    ...handoffsAsText(item, context),
  ],
  notes: ({ invocation }) =>
    present(
      invocation === 'user' &&
        widened('invocation', 'Codex runs an agent only as a subagent, and any agent can start it.'),
      invocation === 'model' && {
        field: 'invocation',
        fidelity: 'emulated',
        message: 'Every agent in Codex is a subagent.',
      },
    ),
};
