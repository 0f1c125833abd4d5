// All that the first screen asks of the compiler, once that has loaded.
export { driftedIn } from '../drift/drifted';
export { viewAs } from '../workflow/view-as';
export { shownBuild } from './use-build';
export { warmUp } from './warm-up';
