import { FileQuestion } from 'lucide-react';
import { type CSSProperties, memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { decodeText, type FileData } from '../../core/files';
import { lineAt, toLf, withoutBom } from '../../core/syntax/text';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { fileSize } from '../ui/format';
import { colour, type Syntax, syntaxOf } from './syntax';

const FIRST_LINES = 1500;

export interface CodeViewProps {
  path: string;
  file: FileData;
  /** A part of the text to tint, or the numbers of lines, in order. */
  marked?: string | readonly number[];
  /** Scroll to the tinted lines. */
  reveal?: boolean;
}

function markedLines(text: string, marked: CodeViewProps['marked'] = []): readonly number[] {
  if (typeof marked !== 'string') return marked;
  const start = marked === '' ? -1 : text.lastIndexOf(marked);
  if (start < 0) return [];
  const first = lineAt(text, start);
  return Array.from({ length: lineAt(text, start + marked.length) - first + 1 }, (_, index) => first + index);
}

/** Read-only and light enough to redraw on every keystroke, which several Monaco editors would not be. */
export function CodeView({ path, file, marked, reveal }: CodeViewProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const view = useRef<HTMLElement>(null);
  const decoded = decodeText(file)?.text;
  const text = toLf(withoutBom(decoded ?? ''));
  const tinted = markedLines(text, marked);
  const [first = 0] = tinted;

  useEffect(() => {
    const line = view.current?.children[first - 1];
    if (reveal && line instanceof HTMLElement) view.current?.scrollTo({ top: line.offsetTop - 120 });
  }, [first, reveal]);

  if (decoded === undefined) {
    return (
      <Empty icon={FileQuestion} title="A binary file">
        {fileSize(file)}, copied byte for byte.
      </Empty>
    );
  }
  const lines = text.replace(/\n$/, '').split('\n');
  const shown = showsAll ? lines : lines.slice(0, Math.max(FIRST_LINES, tinted.at(-1) ?? 0));
  const headerEnd =
    lines[0]?.trimEnd() === '---' ? lines.findIndex((line, index) => index > 0 && line.trimEnd() === '---') : -1;
  const syntax = syntaxOf(path);
  const isMarked = new Set(tinted);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex, jsx-a11y/prefer-tag-over-role -- it scrolls, so a keyboard must reach it
    <section ref={view} className="code-view code scroll" tabIndex={0} role="group" aria-label={`Text of ${path}`}>
      {shown.map((line, index) => (
        <Line
          key={index}
          text={line}
          syntax={index <= headerEnd ? 'yaml' : syntax}
          isMarked={isMarked.has(index + 1)}
        />
      ))}
      {shown.length < lines.length && <Button onClick={() => setShowsAll(true)}>Show all {lines.length} lines</Button>}
    </section>
  );
}

const Line = memo(function Line({
  text,
  syntax,
  isMarked,
}: {
  text: string;
  syntax: Syntax;
  isMarked: boolean;
}): ReactNode {
  const depth = text.search(/[^ ]/);
  const style: CSSProperties & { '--depth'?: string } = depth > 0 ? { '--depth': `${depth}ch` } : {};
  return (
    <div className="code-line" data-marked={isMarked} style={style}>
      {colour(text, syntax)}
    </div>
  );
});
