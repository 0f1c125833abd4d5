import { create } from 'zustand';
import type { Action } from './action';

/** What only a canvas that is on the screen can do. */
export const usePictureActions = create<{ actions: readonly Action[] }>(() => ({ actions: [] }));
