import type { ZipAttributes } from 'fflate';
import type { FileData } from '../core/files';

/** The system whose file modes an entry has. */
export const UNIX = 3;

/** A file's mode, and a date that is the same at any time and in any time zone. */
export function zipAttributesOf({ executable }: FileData): ZipAttributes {
  return { os: UNIX, attrs: (executable ? 0o100755 : 0o100644) << 16, mtime: new Date(2020, 0, 1) };
}
