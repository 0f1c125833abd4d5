import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileData } from '../../core/files';
import { showToast } from '../state/overlays';
import { IconButton } from '../ui/button';

export function CopyButton({ path, file: { content } }: { path: string; file: FileData }): ReactNode {
  if (typeof content !== 'string') return null;
  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      showToast({ message: `Copied ${path}` });
    } catch {
      showToast({ message: 'The browser did not allow copying. Select the text instead.' });
    }
  }
  return <IconButton icon={Copy} label={`Copy ${path}`} onClick={() => void copy(content)} />;
}
