import { unsafePathReason } from '../paths';
import { described, optional } from './described';
import { ID_PATTERN } from './ids';
import * as z from './zod';

export const PACK_KINDS = ['git', 'archive', 'folder'] as const;

const address = z.string().check(
  z.refine((url) => !/^https?:\/\/[^/]*@/i.test(url), {
    error: 'An address cannot hold a user or a password. Put the secret in a variable, and name that under "token".',
  }),
);

const sourceShape = {
  git: optional(address, 'The address of a git repository.'),
  tag: optional(
    z.union([z.string(), z.pipe(z.int(), z.transform(String))], { error: 'Put the tag in quotes.' }),
    "The repository's tag.",
  ),
  archive: optional(address, 'The address of a zip or a .tar.gz.'),
  folder: optional(z.string(), "A folder, from the project's root."),
  path: optional(
    z.string().check(
      z.refine((path) => unsafePathReason(path) === undefined, {
        error: '"path" is a folder inside the repository or archive, such as packs/base.',
      }),
    ),
    'The folder of the repository or archive that has the .troupe/. Absent: its root.',
  ),
};

/** Where a pack comes from. */
export const packSourceSchema = z.object(sourceShape);

export const packSchema = z
  .strictObject({
    id: described(
      z.string().check(z.regex(ID_PATTERN, 'An id is lowercase letters, digits and hyphens.')),
      'Your name for the pack.',
    ),
    ...sourceShape,
    token: optional(
      z
        .string()
        .check(
          z.regex(
            /^[A-Z_][A-Z0-9_]*$/,
            '"token" takes the name of a variable, such as PACK_TOKEN, and not the token itself.',
          ),
        ),
      'The environment variable that holds a token for the address.',
    ),
    exclude: optional(z.array(z.string()), 'Items to go without, such as agents/planner.'),
  })
  .check(
    z.refine((pack) => PACK_KINDS.filter((kind) => pack[kind]).length === 1, {
      error: 'A pack has exactly one of git, archive and folder.',
    }),
    z.refine(({ git, tag }) => !git === !tag, { error: '"git" and "tag" go together.' }),
    z.refine(({ folder, path }) => !folder || !path, {
      error: '"path" is for a repository or an archive. Add it to "folder".',
    }),
  );

export const packsSchema = z.array(packSchema).check(
  z.refine((packs) => new Set(packs.map(({ id }) => id)).size === packs.length, {
    error: 'Two packs have the same id.',
  }),
);

export type PackSource = z.output<typeof packSourceSchema>;
export type PackSpec = z.output<typeof packSchema>;

export function describeSource({ git, tag, archive, folder, path }: PackSource): string {
  return `${git ?? archive ?? folder}${path ? ` (${path})` : ''}${tag ? ` at ${tag}` : ''}`;
}
