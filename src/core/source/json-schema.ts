import { LIST_KINDS } from '../model/items';
import { configSchema } from '../model/schema';
import * as z from '../model/zod';
import { basename } from '../paths';
import { valueAt } from '../syntax/data';
import { TARGET_IDS } from '../targets';
import { type Data, isData, unique } from '../values';
import { CONFIG_PATH, kindsListedIn, LISTS } from './paths';
import { schemaAt } from './schemas';

const YAML_PATHS = [CONFIG_PATH, ...unique(LIST_KINDS.map((kind) => LISTS[kind].path))];

/** `troupe` for `troupe.yaml`, and so on. */
export const SCHEMA_NAMES: readonly string[] = YAML_PATHS.map((path) => basename(path).replace('.yaml', ''));

export function schemaFileName(name: string): string {
  return `${name}.schema.json`;
}

function amend(schema: Data, at: readonly string[], more: Data): void {
  const part = valueAt(schema, at);
  if (isData(part)) Object.assign(part, more);
}

/** The JSON Schema of one of the source's YAML files, as text. */
export function printJsonSchema(name: string): string {
  const path = YAML_PATHS[SCHEMA_NAMES.indexOf(name)] ?? CONFIG_PATH;
  const generated = z.toJSONSchema(schemaAt(path) ?? configSchema, {
    target: 'draft-7',
    io: 'input',
  });
  const schema = JSON.parse(JSON.stringify({ $schema: generated.$schema, title: path, ...generated })) as Data;

  const targetId = { enum: TARGET_IDS };
  amend(schema, ['properties', 'targets', 'items'], targetId);
  amend(schema, ['properties', 'models', 'additionalProperties', 'propertyNames'], targetId);
  amend(schema, ['properties', 'output', 'properties', 'targets', 'propertyNames'], targetId);
  // An entry that overrides a pack's holds only what differs.
  for (const kind of kindsListedIn(path)) amend(schema, ['properties', LISTS[kind].key, 'items'], { required: ['id'] });
  return `${JSON.stringify(schema, null, 2)}\n`;
}
