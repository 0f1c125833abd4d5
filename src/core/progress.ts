export interface Progress {
  /** What is being done, such as "Reading files". */
  step: string;
  done?: number;
  total?: number;
}

type Watcher = (step: string, done: number, total: number) => void;

let watcher: Watcher | undefined;

/** Is called in each loop over a project's items or files. A watcher may throw here, to break the work off. */
export function pace(step: string, done: number, total: number): void {
  watcher?.(step, done, total);
}

/** For a process that runs one command. `watched` takes its place for a time. */
export function watchFromNowOn(by: Watcher): void {
  watcher = by;
}

export function watched<T>(work: () => T, by: Watcher): T {
  const outer = watcher;
  watcher = by;
  try {
    return work();
  } finally {
    watcher = outer;
  }
}
