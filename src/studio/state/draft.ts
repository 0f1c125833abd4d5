import { create } from 'zustand';
import type { Build } from '../../core/build';
import type { Workspace } from './workspace';

/** The items as they are typed, with the files and problems of a moment ago. */
interface Draft {
  workspace: Workspace;
  build: Build;
}

export const useDraft = create<{ draft?: Draft }>(() => ({}));
