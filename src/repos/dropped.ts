export interface Dropped {
  files: File[];
  /** The same as files and folders that can be entered, where the browser gives them so. */
  roots: FileSystemEntry[];
}

/** Must be called during the drop event: its items are gone afterwards. */
export function takeDropped({ files, items }: DataTransfer): Dropped {
  return { files: [...files], roots: [...items].flatMap((item) => item.webkitGetAsEntry() ?? []) };
}
