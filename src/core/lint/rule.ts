import type { Item, Project } from '../model/items';
import type { FieldPath, Severity } from '../problem';

export interface Report {
  at: FieldPath;
  message: string;
}

export interface Rule {
  code: string;
  severity: Severity;
  /** Looks at the whole project once, and returns the check for one item. */
  prepare(project: Project): (item: Item) => Report[];
}
