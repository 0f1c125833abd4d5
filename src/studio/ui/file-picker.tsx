import { type ReactNode, useState } from 'react';

interface FilePickerProps {
  /** Names the hidden input. */
  label: string;
  folder?: boolean;
  onPick: (files: File[]) => void;
  children: (open: () => void) => ReactNode;
}

export function FilePicker({ label, folder, onPick, children }: FilePickerProps): ReactNode {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  return (
    <>
      {children(() => input?.click())}
      <input
        ref={setInput}
        type="file"
        hidden
        multiple
        aria-label={label}
        {...(folder ? { webkitdirectory: '' } : {})}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          target.value = '';
          if (files.length > 0) onPick(files);
        }}
      />
    </>
  );
}
