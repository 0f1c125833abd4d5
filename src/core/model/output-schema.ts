import { listWords } from '../words';
import { described, optional } from './described';
import { SECTION_NAME, SECTIONS } from './sections';
import { variablesIn } from './variables';
import * as z from './zod';

export const MODES = ['full', 'scoped', 'single', 'legacy'] as const;
export const SECTION_STYLES = ['markdown', 'xml', 'custom'] as const;
export const WRAPS = ['preserve', 'always', 'never'] as const;
export const CONVENTION_PARTS = ['name', 'content', 'list', 'item', 'code'] as const;
export const WIDTH = { least: 20, usual: 80, most: 1000 } as const;
export const DEBOUNCE = { least: 0, usual: 200, most: 60_000 } as const;

const reference = z.string().check(z.regex(/^\$\{[A-Za-z_]\w*(:-[^{}]*)?\}$/, { abort: true }));

/** A value, or a variable that stands for one. */
function orVariable<T extends z.ZodMiniType>(
  schema: T,
  expected: string,
): z.ZodMiniOptional<z.ZodMiniUnion<readonly [T, z.ZodMiniString<string>]>> {
  return z.optional(z.union([schema, reference], { error: `It must be ${expected}.` }));
}

const choice = <const T extends readonly [string, ...string[]]>(
  values: T,
): ReturnType<typeof orVariable<z.ZodMiniType<T[number]>>> =>
  orVariable<z.ZodMiniType<T[number]>>(z.enum(values), listWords(values, 'or'));

function whole({ least, most }: typeof WIDTH | typeof DEBOUNCE): ReturnType<typeof orVariable<z.ZodMiniNumberFormat>> {
  const number = z.int().check(z.gte(least, { abort: true }), z.lte(most, { abort: true }));
  return orVariable(number, `a whole number from ${least} to ${most}`);
}

const flag = orVariable(z.boolean(), 'true or false');
const text = z.optional(z.string());
const around = z.optional(
  z.strictObject({ before: described(text, 'The text before it.'), after: described(text, 'The text after it.') }),
);

const targetSchema = z.strictObject({
  mainFile: described(text, 'The path of the file that holds the instructions which always load.'),
  mode: described(
    choice(MODES),
    "full: everything. scoped: instructions only. single: one file. legacy: one file, at the tool's older path.",
  ),
  sections: described(choice(SECTION_STYLES), 'How the sections of instructions are set off. Absent: markdown.'),
  convention: optional(
    z.strictObject({
      name: described(around, "Around a section's name, in place of its heading. {level} is the heading's level."),
      content: described(around, "Lines around a section's content. They may use {name}, {tag} and {level}."),
      list: described(around, 'Lines around a list.'),
      item: described(around, "Around a list's item, in place of its {marker}."),
      code: described(around, 'Lines in place of the fences of code. They may use {language}.'),
    }),
    'The text of "sections: custom".',
  ),
});

export const outputSchema = z.strictObject({
  header: described(text, 'A comment at the top of the generated files.'),
  baseDir: described(text, "The folder that gets every tool's files. Absent: the project's root."),
  order: optional(
    z.array(
      z
        .string()
        .check(z.regex(SECTION_NAME, 'A section is named in lowercase letters, digits and hyphens.'))
        .register(z.globalRegistry, { examples: [...SECTIONS, 'other'] }),
    ),
    'Sections, in the order that a composed file has them. The standard ones that it omits follow.',
  ),
  prose: optional(
    z.strictObject({
      wrap: described(choice(WRAPS), 'always: wrap at the width. never: one line a paragraph. Absent: preserve.'),
      width: described(whole(WIDTH), `The longest line. Absent: ${WIDTH.usual}.`),
      prettier: described(flag, 'Take what is not set here from proseWrap and printWidth in .prettierrc.'),
    }),
    'How paragraphs are wrapped. Code, tables and frontmatter are never touched.',
  ),
  strict: described(flag, 'Fail on a warning, or on a widened restriction that is not accepted.'),
  watch: optional(
    z.strictObject({
      debounce: described(whole(DEBOUNCE), `Milliseconds of quiet before a build. Absent: ${DEBOUNCE.usual}.`),
    }),
    'For "troupe build --watch".',
  ),
  targets: optional(z.record(z.string(), targetSchema), 'Per tool: its main file, mode and sections.'),
});

/** `output` as it is written, variables and all. */
export type OutputSettings = z.output<typeof outputSchema>;
export type TargetSettings = z.output<typeof targetSchema>;
export type Convention = NonNullable<TargetSettings['convention']>;
export type Mode = (typeof MODES)[number];
export type Wrap = (typeof WRAPS)[number];
export type SectionStyle = (typeof SECTION_STYLES)[number];

/** Whether a text is one variable and nothing else, as a number's or a choice's must be. */
export function isReference(text: string): boolean {
  return reference.safeParse(text).success;
}

export function hasVariable(value: unknown): value is string {
  return typeof value === 'string' && variablesIn(value).length > 0;
}
