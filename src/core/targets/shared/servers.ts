import type { Server } from '../../model/items';
import { entryPath, entryPattern } from '../../settings/address';
import { entrySyntax } from '../../settings/document';
import { keyedSection } from '../../settings/sections';
import type { SettingsFile } from '../../settings/types';
import { type JsonDialect, json } from '../../syntax/json';
import { type Data, isData, mapStrings, mapValues, unlessEmpty, unlessEmptyMap } from '../../values';
import { exactly } from '../../words';
import type { Context, Field, Format, Remark } from '../types';
import { printReferences, type References, readReferences, referenceNotes } from './references';
import { dropped, emulated, present, projected } from './remarks';

/** The section of any settings file that holds its servers. */
export const SERVERS = 'servers';

export function serverName({ name, id }: Server): string {
  return name?.trim() || id;
}

export function asWords(value: unknown): string[] | undefined {
  return Array.isArray(value) ? unlessEmpty(value.map(String)) : undefined;
}

export function asWordMap(value: unknown): Record<string, string> | undefined {
  return isData(value) ? unlessEmptyMap(mapValues(value, String)) : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** A server is local or remote, and some tools refuse a key of the other sort. */
function oneSort({ command, args, env, cwd, url, transport, headers, ...rest }: Server): Server {
  return command
    ? Object.assign(rest, { command, args: unlessEmpty(args), env: env && unlessEmptyMap(env), cwd })
    : Object.assign(rest, { url, transport, headers: headers && unlessEmptyMap(headers) });
}

/** A row whose texts may hold references. `read` and `write` deal only with their shape. */
export function serverField(references: References, field: Field<Server>): Field<Server> {
  return projected<Server>({
    ...field,
    read: (head, context) => mapStrings(field.read(head, context), (text) => readReferences(text, references)),
    write: (server, context) =>
      field.write(
        mapStrings(oneSort(server), (text) => printReferences(text, references)),
        context,
      ),
    notes(server, head, context) {
      const used = oneSort(server);
      const source = JSON.stringify(Object.keys(field.read({}, context)).map((key) => used[key as keyof Server]));
      const written = JSON.stringify(field.keys.map((key) => head[key]));
      return [
        ...referenceNotes(field.name, { source, written }, references, context.label),
        ...(field.notes?.(used, head, context) ?? []),
      ];
    },
    residue(override, _server, label) {
      const message = `${label} asks you for a value. Here it comes from the environment variable of that name.`;
      return present(JSON.stringify(override).includes('${input:') && emulated(field.name, message));
    },
  });
}

export const launch: Field<Server> = {
  name: 'command',
  keys: ['command', 'args'],
  read: (head) => ({ command: asString(head.command), args: asWords(head.args) }),
  write: ({ command, args }) => ({ command, args }),
};

export function wordMap(name: 'env' | 'headers', key: string = name): Field<Server> {
  return {
    name,
    keys: [key],
    read: (head) => ({ [name]: asWordMap(head[key]) }),
    write: (server) => ({ [key]: server[name] }),
  };
}

export const folder: Field<Server> = {
  name: 'cwd',
  keys: ['cwd'],
  read: (head) => ({ cwd: asString(head.cwd) }),
  write: ({ cwd }) => ({ cwd }),
};

export const localType = ({ command }: Server): Data => ({ type: command ? 'stdio' : undefined });

/** `type` names the transport: `stdio`, `http` or `sse`. */
export const typedAddress: Field<Server> = {
  name: 'url',
  keys: ['type', 'url', 'httpUrl'],
  read: (head) => ({ url: asString(head.httpUrl ?? head.url), transport: head.type === 'sse' ? 'sse' : undefined }),
  write: ({ url, transport }) => ({ type: url && (transport ?? 'http'), url }),
  fallback: localType,
};

/** For a tool that finds out the transport by itself. `keys` may hold the address, and the first is written. */
export function plainAddress(...keys: [string, ...string[]]): Field<Server> {
  return {
    name: 'url',
    keys: ['type', ...keys],
    read: (head) => ({
      url: keys.map((key) => asString(head[key])).find(Boolean),
      transport: head.type === 'sse' ? 'sse' : undefined,
    }),
    write: ({ url }) => ({ [keys[0]]: url }),
    notes: ({ transport }, _head, { label }) =>
      present(transport === 'sse' && emulated('transport', `${label} finds out the transport by itself.`)),
  };
}

/** Reads both `enabled: false` and `disabled: true`, and writes `key`. */
export function offSwitch(key: 'enabled' | 'disabled'): Field<Server> {
  return projected<Server>({
    name: 'enabled',
    keys: ['enabled', 'disabled'],
    read: (head) => ({ enabled: head.enabled === false || head.disabled === true ? false : undefined }),
    write: ({ enabled }) => (enabled === false ? { [key]: key === 'disabled' } : {}),
    widens: (_read, { enabled }) => enabled === false,
  });
}

export function noFolder({ command, cwd }: Server, { label }: Context): Remark[] {
  return present(!!command && !!cwd && dropped('cwd', `${label} cannot choose the folder that a server starts in.`));
}

const NARROWING = ['enabledTools', 'disabledTools', 'includeTools', 'excludeTools', 'enabled_tools', 'disabled_tools'];

export interface ServerDialect extends Pick<Format<Server>, 'ownKeys' | 'notes' | 'skips'> {
  /** Where new servers go. */
  file: string;
  /** Matches the other files that may hold some, as the source of a regular expression. */
  otherFiles?: string;
  fields: readonly Field<Server>[];
  /** Matches what a server's name cannot hold. Each match becomes a hyphen. */
  unfit?: RegExp;
  cannot?: (server: Server, label: string) => string | undefined;
}

export function serverFormat({ file, otherFiles, unfit, cannot, ...dialect }: ServerDialect): Format<Server> {
  const hasSwitch = dialect.fields.some(({ name }) => name === 'enabled');
  const entryName = (server: Server): string => (unfit ? serverName(server).replace(unfit, '-') : serverName(server));
  const lacks = (server: Server, label: string): string | undefined => {
    if (!server.command && !server.url) return 'It has no command or URL.';
    return server.enabled === false && !hasSwitch
      ? `${label} cannot switch a server off, so it is left out.`
      : undefined;
  };
  const refuses = (server: Server, label: string): string | undefined =>
    lacks(server, label) ?? cannot?.(server, label);
  return {
    ...dialect,
    kind: 'mcp',
    pattern: entryPattern([exactly(file), ...present(otherFiles)].join('|'), SERVERS),
    path: (server) => (refuses(server, '') ? undefined : entryPath(file, SERVERS, entryName(server))),
    holds: (server) => !lacks(server, ''),
    refuses,
    entryName,
    syntax: entrySyntax(),
    restrictions: {
      ...Object.fromEntries(NARROWING.map((key) => [key, /\w/])),
      tools: /^(?!\["\*"\])/,
      sandboxEnabled: /true/,
    },
    skips: (head) =>
      ['command', 'url', 'httpUrl', 'serverUrl'].some((key) => head[key])
        ? dialect.skips?.(head)
        : 'It has no command or URL.',
    notes(server, context) {
      const name = entryName(server);
      const renamed =
        name !== serverName(server) && emulated('name', `${context.label} needs a plainer name, so it is "${name}".`);
      return [...present(renamed), ...(dialect.notes?.(server, context) ?? [])];
    },
  };
}

/** A JSON file that holds nothing of ours but servers, under `key`. */
export function serverFile(pattern: RegExp, key = 'mcpServers', dialect?: JsonDialect): SettingsFile {
  return { pattern, syntax: json(dialect), sections: { [SERVERS]: keyedSection([[key]]) } };
}
