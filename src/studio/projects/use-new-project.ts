import { emptyWorkspace, sampleWorkspace } from '../state/workspace';
import { useStartProject } from './use-start-project';

export const STARTS = {
  empty: { make: emptyWorkspace, done: 'Started an empty project' },
  sample: { make: sampleWorkspace, done: 'Opened the sample' },
};

export type Start = keyof typeof STARTS;

export function useNewProject(): (from: Start) => void {
  const start = useStartProject();
  return (from) => start(STARTS[from].make(), STARTS[from].done);
}
