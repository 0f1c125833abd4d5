import type { ReactNode } from 'react';
import { decodeText } from '../../core/files';
import type { ItemKey, Kind } from '../../core/model/items';
import { splitFrontmatter } from '../../core/syntax/frontmatter';
import { tipOf } from '../actions/action';
import { useViewActions } from '../actions/studio';
import { Markdown } from '../markdown/markdown';
import { Chip } from '../ui/chip';
import { Disclosure } from '../ui/disclosure';
import { useRendered } from '../ui/switches';
import { CodeView, type CodeViewProps } from './code-view';
import { colour, syntaxOf } from './syntax';

export function isMarkdown(path: string): boolean {
  return syntaxOf(path) === 'markdown';
}

/** Every tool gets these in a settings file, where there is nothing to render. */
const NEVER_MARKDOWN: readonly Kind[] = ['mcp', 'hooks'];

export function mayBeMarkdown(item: ItemKey | undefined): boolean {
  return item !== undefined && !NEVER_MARKDOWN.includes(item.kind);
}

export function RenderedChip(): ReactNode {
  const { rendered } = useViewActions();
  return (
    <Chip pressed={useRendered()} title={tipOf(rendered)} onClick={rendered.run}>
      Rendered
    </Chip>
  );
}

/** A file's lines or, for Markdown and if the user chose so, its rendered text under its header. */
export function FileContent({ asText, ...props }: CodeViewProps & { asText?: boolean }): ReactNode {
  const text = useRendered() && !asText && isMarkdown(props.path) ? decodeText(props.file)?.text : undefined;
  if (text === undefined) return <CodeView {...props} />;
  const { preamble, yaml, body } = splitFrontmatter(text);
  const header = (preamble + yaml).trim();
  return (
    <Markdown className="rendered-file scroll" label={`${props.path}, rendered`} text={body}>
      {header && (
        <Disclosure summary={<span className="muted small">Frontmatter</span>}>
          <div className="file-header code">
            {header.split('\n').map((line, index) => (
              <div key={index}>{colour(line, 'yaml')}</div>
            ))}
          </div>
        </Disclosure>
      )}
    </Markdown>
  );
}
