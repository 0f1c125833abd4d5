import { stringify } from 'yaml';
import { parseYaml } from '../../../core/syntax/yaml';

/** Any value as one line of YAML. */
export function showValue(value: unknown): string {
  if (value === '') return '';
  return stringify(value, {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
    blockQuote: false,
    doubleQuotedAsJSON: true,
  }).trim();
}

/** Text that is not YAML is taken as it stands. */
export function readValue(text: string): unknown {
  const { data } = parseYaml(`value: ${text}`);
  return text.trim() === '' || !data || / #/.test(text) ? text : data.value;
}
