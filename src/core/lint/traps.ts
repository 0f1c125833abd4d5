import { overrideFor } from '../model/items';
import { storedKey } from '../model/overrides';
import { type Trap, trapsAt } from '../targets/traps';
import { append } from '../values';
import { mendOf } from './fix';
import { trapsInRepository } from './native/traps';
import type { FileReport, Rule, ToolFile } from './rule';

/** What the tool's own tables say is wrong with a file. */
export function trapsOf(file: ToolFile): Trap[] {
  if (!file.traps) {
    const { target, format, path, doc, context, item } = file;
    const override = overrideFor(item, target.id);
    const isByHand = ({ at }: Trap): boolean =>
      override.$imported === true || Object.hasOwn(override, storedKey(String(at[0])));
    const traps: Trap[] = [];
    for (const field of format.fields) append(traps, field.traps?.(doc.head, context));
    append(traps, trapsAt(target, path, doc.head, doc.body));
    file.traps = traps.filter((trap) => !trap.isKnowing || isByHand(trap));
  }
  return file.traps;
}

export function trapsUnder(code: string, file: ToolFile): FileReport[] {
  const traps = trapsOf(file);
  if (traps.length === 0) return [];
  return traps
    .filter((trap) => trap.code === code)
    .map((trap) => ({ at: trap.at, message: trap.message, fix: mendOf(file.doc.head, trap) }));
}

/** The checks of a rule that reports the tools' traps of one code. */
export function reportingTraps(code: string): Pick<Rule, 'code' | 'reportsTraps' | 'checkFile' | 'checkRepository'> {
  return {
    code,
    reportsTraps: true,
    checkFile: (file) => trapsUnder(code, file),
    checkRepository: (repository) => trapsInRepository(code, repository),
  };
}
