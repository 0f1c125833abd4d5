import { Link } from '@tanstack/react-router';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileData } from '../../../core/files';
import { LIMITS, megabytes } from '../../../core/limits';
import type { Skill } from '../../../core/model/items';
import { foldPath, joinPath, unsafePathReason } from '../../../core/paths';
import { messageOf } from '../../../core/problem';
import type { Edit } from '../../../core/source/edits';
import { skillFolder } from '../../../core/source/paths';
import { compareText } from '../../../core/values';
import { listPicked } from '../../../repos/browser';
import { readEntry } from '../../../repos/repo';
import { linkTo, useGo, usePlace } from '../../state/location';
import { edit } from '../../state/store';
import { Notice } from '../../ui/badge';
import { IconButton } from '../../ui/button';
import { Checkbox } from '../../ui/checkbox';
import { FilePicker } from '../../ui/file-picker';
import { fileSize } from '../../ui/format';
import { AddButton, FieldGroup } from './field';
import { AddInput } from './inputs';

/** The folders that the Agent Skills convention suggests. */
function folderFor(name: string, { executable }: FileData): string {
  if (executable) return 'scripts';
  return name.endsWith('.md') ? 'references' : 'assets';
}

export function BundleField({ skill }: { skill: Skill }): ReactNode {
  const place = usePlace();
  const go = useGo();
  const [failure, setFailure] = useState<string>();
  const paths = [...skill.files.keys()].toSorted(compareText);
  const put = (inside: string, file: FileData): Edit => ({
    type: 'putFile',
    path: `${skillFolder(skill.id)}/${inside}`,
    file,
  });

  function check(path: string): string | undefined {
    const reason = unsafePathReason(path);
    if (reason) return `That path cannot be used: ${reason}.`;
    const overlaps = (a: string, b: string): boolean => `${foldPath(a)}/`.startsWith(`${foldPath(b)}/`);
    const other = ['SKILL.md', ...paths].find((taken) => overlaps(taken, path) || overlaps(path, taken));
    return other && `${other} is there already.`;
  }

  async function upload(picked: File[]): Promise<void> {
    const tooLarge = picked.find(({ size }) => size > LIMITS.bundledFileBytes);
    if (tooLarge)
      throw new Error(
        `${tooLarge.name} is over the limit of ${megabytes(LIMITS.bundledFileBytes)} for a bundled file.`,
      );
    const edits = listPicked(picked).map(async (entry) => {
      const file = await readEntry(entry);
      return put(joinPath(folderFor(entry.path, file), entry.path), file);
    });
    edit(await Promise.all(edits), { label: `adding files to ${skill.id}` });
    setFailure(undefined);
  }

  const action = (
    <FilePicker
      label="Files to bundle"
      onPick={(picked) => void upload(picked).catch((error: unknown) => setFailure(messageOf(error)))}
    >
      {(open) => (
        <AddButton label="Upload files" onClick={open}>
          Upload
        </AddButton>
      )}
    </FilePicker>
  );
  return (
    <FieldGroup label="Bundled files" action={action}>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {paths.map((path) => {
        const file = skill.files.get(path) ?? { content: '' };
        return (
          <div key={path} className="row">
            <Link className="link code grow truncate" title={path} {...linkTo({ ...place, source: true, file: path })}>
              {path}
            </Link>
            <span className="muted small">{fileSize(file)}</span>
            <Checkbox
              checked={file.executable ?? false}
              onChange={(executable) => edit(put(path, { ...file, executable }), { label: `the change to ${path}` })}
            >
              <span className="muted small">Executable</span>
            </Checkbox>
            <IconButton
              icon={X}
              label={`Remove ${path}`}
              onClick={() =>
                edit({ type: 'removeFile', path: `${skillFolder(skill.id)}/${path}` }, { label: `removing ${path}` })
              }
            />
          </div>
        );
      })}
      <AddInput
        label="New text file, such as references/api.md"
        check={check}
        onAdd={(path) => {
          edit(put(path, { content: '' }), { label: `creating ${path}` });
          go({ ...place, source: true, file: path });
        }}
      />
    </FieldGroup>
  );
}
