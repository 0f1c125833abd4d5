import { FOLDER_META, type ServedFolder, servedFolder } from '../../repos/served';
import { takeSecret } from './secret';

export const [FOLDER_ID, FOLDER_NAME] =
  document.querySelector<HTMLMetaElement>(`meta[name="${FOLDER_META}"]`)?.content.split('/') ?? [];

/** The folder that `troupe studio <dir>` serves, if that is how the page was opened. */
export const SERVED: ServedFolder | undefined =
  FOLDER_NAME === undefined ? undefined : servedFolder(decodeURIComponent(FOLDER_NAME), takeSecret(FOLDER_ID ?? ''));
