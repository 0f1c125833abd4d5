import { knownKeys } from '../../targets/layout';
import { isRespelling, nearMatch } from '../../words';
import { withKeyRenamed } from '../fix';
import { trapsInRepository } from '../native/traps';
import type { Rule } from '../rule';
import { trapsOf, trapsUnder } from '../traps';

/** Once spelled right, these let an agent do more, or start a program. */
const GRANTING = /^(allowed-tools|permission(s|Mode)?|hooks|mcp.?servers|trust|commandExecutionPolicy)$/i;

/** The source's own keys are checked as it is read. */
export const unknownKey: Rule = {
  code: 'unknown-key',
  about: "A key in the source means nothing, or one in a tool's file looks like a slip for a key that the tool knows.",
  consequence:
    'The key is ignored, so a mistyped `tools` leaves an agent every tool. In the source, one that differs only in letter case still counts.',
  fixes: 'Renames the key.',
  severity: 'warning',
  checkRepository: (repository) => trapsInRepository('unknown-key', repository),
  checkFile(file) {
    const { target, format, doc } = file;
    const { head } = doc;
    const known = knownKeys(format);
    if (Object.keys(head).every((key) => known.includes(key))) return trapsUnder('unknown-key', file);
    const unused = known.filter((key) => !(key in head));
    const traps = trapsOf(file).filter(({ code }) => code !== 'forwarded-key');
    const slips = Object.keys(format.isStrict ? {} : head).flatMap((key) => {
      const meant = known.includes(key) ? undefined : nearMatch(key, unused);
      if (meant === undefined || traps.some(({ at }) => at[0] === key)) return [];
      return {
        at: [key],
        message: `${target.label} ignores "${key}". Did you mean "${meant}"?`,
        fix: {
          label: `Rename it to "${meant}"`,
          head: withKeyRenamed(head, key, meant),
          isGuess: !isRespelling(key, meant) || GRANTING.test(meant),
        },
      };
    });
    return [...slips, ...trapsUnder('unknown-key', file)];
  },
};
