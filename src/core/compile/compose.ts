import { createCache, groupBy, unique } from '../values';
import type { Output, Part } from './types';

const BLOCK_START = '<!-- troupe:begin (generated from .troupe/) -->';
const BLOCK_END = '<!-- troupe:end -->';

const composed = createCache<Part, Output>();

/** Joins the parts of a shared file: imported text, then the other text, then a marked block of generated lists. */
export function compose(first: Part, all: readonly Part[]): Output {
  return composed(first, all, () => {
    const texts = all
      .filter(({ format }) => !format.shared?.heading)
      .toSorted((a, b) => Number(b.imported) - Number(a.imported));
    const listed = all.filter(({ format }) => format.shared?.heading);
    const sections = [...groupBy(listed, ({ format }) => format.shared)].flatMap(([sharing, parts]) => [
      `## ${sharing?.heading}`,
      ...(sharing?.intro ? [sharing.intro] : []),
      parts.map(({ doc }) => doc.body).join(sharing?.separator ?? '\n\n'),
    ]);
    const added = sections.length > 0 ? [BLOCK_START, ...sections, BLOCK_END].join('\n\n') : '';
    const doc = { head: {}, body: [...texts.map((part) => part.doc.body), added].filter(Boolean).join('\n\n') };
    const parts = [...texts, ...listed];
    const { format, path, target } = texts[0] ?? first;
    return {
      path,
      target: target.id,
      items: unique(parts.map((part) => part.item)),
      file: { content: format.syntax.print(doc) },
      meaning: { format, doc, implied: [], added },
      parts,
    };
  });
}

/** Parts a shared file's text from its generated block. */
export function splitGeneratedBlock(body: string): { text: string; block: string } {
  const start = body.indexOf(BLOCK_START);
  const end = body.indexOf(BLOCK_END, start) + BLOCK_END.length;
  if (start < 0 || end < start + BLOCK_END.length) return { text: body, block: '' };
  const text = [body.slice(0, start).trimEnd(), body.slice(end).trim()].filter(Boolean).join('\n\n');
  return { text, block: body.slice(start, end) };
}
