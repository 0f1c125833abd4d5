import type { Build } from '../../core/build';
import { definePart } from '../ui/part';
import { useDraft } from './draft';
import type { Controls } from './paced';
import { currentWorkspace, useWorkspace } from './store';

type Compiler = typeof import('./compiler-code');

/** Fetches the compiler, with the targets' tables and lint, and has it work through the open project in slices. */
export async function warmCompiler(controls?: Controls): Promise<Compiler> {
  const compiler = await import('./compiler-code');
  await compiler.warmUp(currentWorkspace(), controls);
  return compiler;
}

export const COMPILER = definePart(warmCompiler);

export function useCompiler(): Compiler | undefined {
  return COMPILER.useArrival(({ code }) => code);
}

/** Until the compiler is there nothing is known of problems, which is not to say that there are none. */
export function useBuildOnceLoaded(): Build | undefined {
  const [workspace, draft] = [useWorkspace(), useDraft((state) => state.draft)];
  return useCompiler()?.shownBuild(workspace, draft);
}
