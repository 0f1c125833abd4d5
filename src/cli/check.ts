import { strictFaults } from '../core/output/strict';
import { count } from '../core/words';
import { type Command, projectFolder } from './command';
import { changesOf, linted, planFolder } from './project';

export const check: Command = {
  name: 'check',
  summary: "Fail if the tools' files differ from .troupe/, the source has an error, or a rule fails an example",
  options: {},
  async run(invocation) {
    const dir = projectFolder(invocation);
    const result = linted(await planFolder(dir, dir));
    const changes = changesOf(result);
    const errors = result.problems.filter(({ severity, code }) => severity === 'error' && code !== 'conflict').length;
    const conflicts = changes.filter(({ action }) => action === 'conflict').length;
    const faults = result.output.options.strict && errors + conflicts === 0 && strictFaults(result);
    const failures = [
      changes.length > conflicts && `${count(changes.length - conflicts, 'file')} out of date (run "troupe build")`,
      conflicts > 0 && count(conflicts, 'conflict'),
      errors > 0 && count(errors, 'error'),
      faults && `output.strict does not allow ${faults}`,
    ].filter(Boolean);
    const examples = result.project.policy.examples?.length ?? 0;
    const proven = examples > 0 ? ` The rules hold for ${count(examples, 'example')}.` : '';
    return {
      changes,
      notes: result.compiled.notes,
      problems: result.problems,
      exitCode: failures.length > 0 ? 1 : 0,
      summary: failures.length > 0 ? `Check failed: ${failures.join(', ')}.` : `Everything is up to date.${proven}`,
    };
  },
};
