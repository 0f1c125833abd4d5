import { Document, visit } from 'yaml';
import { namesByTarget } from '../compile/context';
import { type Agent, isLeftOut, type Project } from '../model/items';
import { findSecrets, maskSecrets } from '../model/secrets';
import { sourceValues } from '../source/print';
import { trimBody } from '../syntax/text';
import { isFaithful, PARSE_OPTIONS, PRINT_OPTIONS, printYaml } from '../syntax/yaml';
import { asText, describe } from '../targets/shared/fields';
import { type Data, filterData, isData, mapValues, unlessEmpty, unlessEmptyMap, withoutUndefined } from '../values';
import { listQuoted } from '../words';
import { agentFileName } from './paths';
import { EXTENSION, SEMVER } from './schema';
import { readStructure, taggedExamples, textBesideStructure } from './structure';
import { textOf } from './to-agent';
import { agentOfTwin, headOfTwin, TWIN } from './twin';

export interface WrittenAgentFile {
  name: string;
  text: string;
  /** What another reader of the format should know. */
  remarks: { field: string; message: string }[];
}

const FIRST_VERSION = '1.0.0';

/** An agent as an `*.agent.yaml`. Importing that gives the agent back, its text to the letter. */
export function writeAgentFile(agent: Agent, project: Project): WrittenAgentFile {
  const names = namesByTarget(project)(TWIN);
  const { name: _name, description: _description, version: own, tools, ...head } = headOfTwin(agent, names);
  const version = asText(own) ?? FIRST_VERSION;
  const body = trimBody(agent.body);
  const structure = readStructure(body);
  const { identity, expertise, mission, constraints, workflow, knowledge, style, success, error } = structure;
  const rest = trimBody(textBesideStructure(body));
  const prompt = textOf(rest, structure) === body ? rest : body;
  const extension = extensionOf(agent, agentOfTwin(agent.id, head, {}, '', names));

  const secrets = findSecrets({ head, extension }, agent.id);

  const data = {
    ...pruned({ name: agent.id, description: describe(agent), version, role: { identity, expertise, mission } }),
    tools,
    ...maskSecrets(head, secrets),
    ...pruned({
      prompt: prompt && `${prompt}\n`,
      instructions: { constraints, workflow: workflow.map(({ name, ...phase }) => ({ phase: name, ...phase })) },
      knowledge: knowledge.map(({ name, content }) => ({ topic: name, content })),
      examples: [...taggedExamples(body), ...(agent.examples ?? [])].map(({ name, description, input, output }) => {
        return { name, description, user: input, assistant: output };
      }),
      formatting: { style, templates: { success, error } },
    }),
    [EXTENSION]: unlessEmptyMap(maskSecrets(extension, secrets)),
  };
  const remarks = {
    description: !agent.description?.trim() && 'It has no description, so the first line of its text stands in.',
    version: SEMVER.test(version)
      ? own === undefined && `It has no version, so it is given ${FIRST_VERSION}.`
      : `The format wants a version such as ${FIRST_VERSION}, and this is "${version}".`,
    body:
      prompt !== '' &&
      (prompt === rest
        ? 'Text that is in no field is under "prompt", which other readers of the format may ignore.'
        : 'The fields alone would not give back its text as it is laid out, so all of it is also under "prompt".'),
    targets:
      secrets.length > 0 &&
      `Its settings seem to hold a secret, so the file has ${listQuoted(secrets.map(({ variable }) => variable))} in its place, as a variable.`,
    [EXTENSION]:
      data[EXTENSION] !== undefined &&
      `The format has no key for ${listQuoted(Object.keys(extension))}. Only Troupe reads what is under "${EXTENSION}".`,
  };
  return {
    name: agentFileName(agent.id),
    text: print(withoutUndefined(data)),
    remarks: Object.entries(remarks).flatMap(([field, message]) => (message ? { field, message } : [])),
  };
}

function extensionOf(agent: Agent, twin: Agent): Data {
  const { title, model, invocation, subagents, handoffs, accepted, suppress } = sourceValues(agent);
  // Where a file was imported from is a fact about this repository, and the twin's keys are at the top.
  const travels = (id: string, key: string): boolean =>
    !['$imported', '$path'].includes(key) && (id !== TWIN.id || (key.startsWith('$') && key !== '$refines'));
  const targets = mapValues(agent.targets ?? {}, (override, id) =>
    isLeftOut(agent, id) ? false : unlessEmptyMap(filterData(override || {}, (key) => travels(id, key))),
  );
  return withoutUndefined({
    title,
    tools: unlessEmpty(agent.tools?.filter((tool) => /^mcp:[^/]*\./.test(tool))),
    model: model === twin.model ? undefined : model,
    invocation,
    subagents,
    handoffs,
    accepted,
    suppress,
    targets: unlessEmptyMap(withoutUndefined(targets)),
  });
}

/** Without the keys that hold nothing. */
function pruned(data: Data): Data {
  const prune = (value: unknown): unknown => {
    if (isData(value)) return unlessEmptyMap(pruned(value));
    if (!Array.isArray(value)) return value || undefined;
    return value.length > 0 ? value.map((entry: unknown) => (isData(entry) ? pruned(entry) : entry)) : undefined;
  };
  return withoutUndefined(mapValues(data, prune));
}

/** Sentences read best one a line, and blocks with a line between them. */
function print(data: Data): string {
  const entries = Object.entries(data).map(([key, value]) => {
    const document = new Document({ [key]: value }, { ...PARSE_OPTIONS, aliasDuplicateObjects: false });
    if (key === 'tools') visit(document, { Seq: (_key, list) => void (list.flow = true) });
    const text = document.toString(PRINT_OPTIONS);
    return isFaithful(text, { [key]: value }, {}) ? text : printYaml({ [key]: value });
  });
  const isBlock = (entry = ''): boolean => entry.trimEnd().includes('\n');
  return entries
    .map((entry, index) => (index > 0 && (isBlock(entry) || isBlock(entries[index - 1])) ? `\n${entry}` : entry))
    .join('');
}
