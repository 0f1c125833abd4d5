import type { FileData } from '../files';
import { type Config, fieldsOf, ITEM_SCHEMAS, type Item, type Kind } from '../model/items';
import { printFrontmatter } from '../syntax/frontmatter';
import { printYaml } from '../syntax/yaml';
import { type Data, memoize } from '../values';

const keysOfShape = memoize((shape: object): readonly string[] => Object.keys(shape));

export function fieldOrder(kind: Kind): readonly string[] {
  return keysOfShape(ITEM_SCHEMAS[kind].shape);
}

/** An item's frontmatter, without what goes without saying. */
export function sourceValues(item: Item): Data {
  const values = fieldsOf(item);
  if (values.invocation === 'both') values.invocation = undefined;
  if (values.activation === (values.globs ? 'globs' : 'always')) values.activation = undefined;
  return Object.fromEntries(fieldOrder(item.kind).map((key) => [key, values[key]]));
}

export function printItem(item: Item): FileData {
  const body = item.body === '' || item.body.endsWith('\n') ? item.body : `${item.body}\n`;
  return { content: printFrontmatter(printYaml(sourceValues(item)), body) };
}

export function printConfig({ version, name, targets, models }: Config): FileData {
  return { content: printYaml({ version, name, targets, models }) };
}
