export type Severity = 'error' | 'warning' | 'info';

/** The way from a file's root to a value: `['handoffs', 0, 'to']`. */
export type FieldPath = readonly (string | number)[];

export interface Problem {
  /** Stable: scripts match on it. */
  code: string;
  severity: Severity;
  file: string;
  line: number;
  message: string;
  /** The item's reference, such as `agents/planner`. */
  item?: string;
  field?: string;
}

/** A failure whose message is meant for the user as it stands. */
export class TroupeError extends Error {
  readonly problem: Problem;

  constructor(code: string, file: string, message: string, line = 1) {
    super(message);
    this.problem = { code, severity: 'error', file, line, message };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
