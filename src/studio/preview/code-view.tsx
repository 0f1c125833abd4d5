import { FileQuestion } from 'lucide-react';
import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { decodeText, type FileData } from '../../core/files';
import { lineAt, toLf, withoutBom } from '../../core/syntax/text';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { fileSize } from '../ui/format';

const FIRST_LINES = 1500;

interface CodeViewProps {
  path: string;
  file: FileData;
  /** A part of the text to tint, or the number of one line. */
  marked?: string | number;
  /** Scroll to the tinted lines. */
  reveal?: boolean;
}

function markedLines(text: string, marked: CodeViewProps['marked']): [first: number, last: number] {
  if (typeof marked === 'number') return [marked, marked];
  const start = marked ? text.lastIndexOf(marked) : -1;
  return marked && start >= 0 ? [lineAt(text, start), lineAt(text, start + marked.length)] : [0, 0];
}

/** Read-only and light enough to redraw on every keystroke, which several Monaco editors would not be. */
export function CodeView({ path, file, marked, reveal }: CodeViewProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const view = useRef<HTMLElement>(null);
  const decoded = decodeText(file)?.text;
  const text = toLf(withoutBom(decoded ?? ''));
  const [first, last] = markedLines(text, marked);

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
  const shown = showsAll ? lines : lines.slice(0, Math.max(FIRST_LINES, last));
  let headerEnd =
    lines[0]?.trimEnd() === '---' ? lines.findIndex((line, index) => index > 0 && line.trimEnd() === '---') : -1;
  if (/\.ya?ml$/.test(path)) headerEnd = lines.length;
  const isMarkdown = path.endsWith('.md');
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
    <section ref={view} className="code-view code scroll" tabIndex={0} aria-label={`Text of ${path}`}>
      {shown.map((line, index) => (
        <Line
          key={index}
          text={line}
          syntax={index <= headerEnd ? 'yaml' : isMarkdown ? 'markdown' : 'plain'}
          isMarked={index + 1 >= first && index + 1 <= last}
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
  syntax: 'yaml' | 'markdown' | 'plain';
  isMarked: boolean;
}): ReactNode {
  const [, indent, key, rest] = (syntax === 'yaml' && /^(\s*(?:- )?)([\w$-]+)(:(?: .*)?)$/s.exec(text)) || [];
  let content: ReactNode = text;
  if (key !== undefined) {
    content = (
      <>
        {indent}
        <span className="code-key">{key}</span>
        {rest}
      </>
    );
  } else if (syntax === 'markdown' && /^#{1,6} /.test(text)) content = <span className="code-heading">{text}</span>;
  else if (syntax !== 'plain' && /^(---|<!--.*-->)$/.test(text)) content = <span className="muted">{text}</span>;
  return (
    <div className="code-line" data-marked={isMarked}>
      {content}
    </div>
  );
});
