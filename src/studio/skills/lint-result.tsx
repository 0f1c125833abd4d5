import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { refOf } from '../../core/model/items';
import { count } from '../../core/words';
import { Remedies } from '../lint/finding';
import { linkTo, placeOfProblem } from '../state/location';
import { closeDialog } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Notice, SEVERITY_TONES } from '../ui/badge';

/** What lint says of a skill that has just been written. */
export function LintResult({ id }: { id: string }): ReactNode {
  const problems = useBuild().problems.filter(({ item }) => item === refOf({ kind: 'skills', id }));
  return (
    <output className="stack">
      {problems.length === 0 ? (
        <Notice tone="success">Created {id}. Lint finds nothing wrong with it.</Notice>
      ) : (
        <p>
          Created {id}. Lint has {count(problems.length, 'finding')}:
        </p>
      )}
      {problems.map((problem, index) => (
        <Notice key={index} tone={SEVERITY_TONES[problem.severity]}>
          {problem.message}{' '}
          <Link className="link" {...linkTo(placeOfProblem(problem))} onClick={closeDialog}>
            {problem.code}
          </Link>{' '}
          <Remedies problem={problem} />
        </Notice>
      ))}
    </output>
  );
}
