import { optional } from './described';
import * as z from './zod';

const text = (description: string): z.ZodMiniOptional<z.ZodMiniString<string>> => optional(z.string(), description);

/** What Claude Code asks of the values is checked on export, so that a slip here never stops a build. */
export const pluginSchema = z.strictObject({
  name: text("Lowercase letters, digits and hyphens. Absent: from the project's name."),
  displayName: text('The name that people see.'),
  version: optional(z.union([z.string(), z.number()]), 'Such as 1.2.0. Raise it with each release.'),
  description: text('What the plugin is for.'),
  author: optional(
    z.strictObject({ name: text('A person or a team.'), email: text('An address.'), url: text('A web page.') }),
    'Who makes it, and owns its marketplace.',
  ),
  homepage: text('The address of its documentation.'),
  repository: text('The address of its source.'),
  license: text('A licence name, such as MIT.'),
  keywords: optional(z.array(z.string()), 'Words that it is found by.'),
  marketplace: text("The marketplace's name. Absent: <name>-plugins."),
});

export type PluginSettings = z.output<typeof pluginSchema>;
