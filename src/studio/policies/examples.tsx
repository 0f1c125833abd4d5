import { BookmarkCheck, BookmarkPlus, CircleCheck, CircleX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { DECISIONS } from '../../core/model/list-schemas';
import type { PolicyExample } from '../../core/model/policy-schemas';
import { failureOf } from '../../core/policy/examples';
import { kindOf, type Probe } from '../../core/policy/probe';
import { isEqual, unlessEmpty } from '../../core/values';
import { setPolicy } from '../edit/actions';
import { Select } from '../edit/fields/inputs';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Button, IconButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { loadProbe } from './draft';

const tries = ({ expect: _expect, ...probe }: PolicyExample, other: Probe | undefined): boolean =>
  isEqual(probe, other);

function store(examples: readonly PolicyExample[], label: string): void {
  setPolicy({ examples: unlessEmpty(examples) }, label);
}

export function SaveExample({ example }: { example: PolicyExample }): ReactNode {
  const { policy, unreadable } = useBuild().project;
  const { examples = [] } = policy;
  const { expect: _expect, ...probe } = example;
  const isSaved = examples.some((each) => tries(each, probe));
  return (
    <Button
      icon={isSaved ? BookmarkCheck : BookmarkPlus}
      // The list that is there may be what cannot be read.
      disabled={isSaved || unreadable.some(({ kind }) => kind === 'policies')}
      onClick={() => store([...examples, example], 'saving an example')}
    >
      {isSaved ? 'Saved' : 'Save as an example'}
    </Button>
  );
}

export function Examples({ current }: { current: Probe | undefined }): ReactNode {
  const { project, compiled } = useBuild();
  const { examples = [] } = project.policy;
  const failures = examples.map((example) => failureOf(example, project, compiled.governance.policy));
  const failing = failures.filter(Boolean).length;
  return (
    <section className="pane" aria-label="Saved examples">
      <div className="toolbar">
        <h2 className="grow">Saved examples</h2>
        {examples.length > 0 && (
          <Badge tone={failing > 0 ? 'danger' : 'success'}>
            {examples.length - failing} of {examples.length} hold
          </Badge>
        )}
      </div>
      {examples.length === 0 ? (
        <Empty icon={BookmarkPlus} title="No examples yet">
          Save a call with its verdict, and <code className="whole">troupe check</code> fails as soon as a change to the
          rules gives it another.
        </Empty>
      ) : (
        <ul className="scroll examples">
          {examples.map((example, index) => {
            const [kind, failure] = [kindOf(example), failures[index]];
            const Icon = failure ? CircleX : CircleCheck;
            return (
              <li key={index} data-current={tries(example, current)}>
                <div className="row">
                  <Icon
                    className="toned"
                    data-tone={failure ? 'danger' : 'success'}
                    aria-label={failure ? 'Fails' : 'Holds'}
                  />
                  <button type="button" className="grow" title="Try it" onClick={() => loadProbe(example)}>
                    <code className="truncate">{example[kind]}</code>
                    <span className="muted small truncate">
                      {[
                        kind,
                        example.agent && `as ${example.agent}`,
                        example.arguments && JSON.stringify(example.arguments),
                      ]
                        .filter(Boolean)
                        .join(' · ')}
                    </span>
                  </button>
                  <Select
                    quiet
                    aria-label={`Expected verdict for ${example[kind]}`}
                    value={example.expect}
                    options={DECISIONS.map((decision) => [decision, decision])}
                    onChange={(expect) =>
                      store(examples.with(index, { ...example, expect }), 'the change to an example')
                    }
                  />
                  <IconButton
                    icon={X}
                    label={`Remove the example ${example[kind]}`}
                    onClick={() => store(examples.toSpliced(index, 1), 'removing an example')}
                  />
                </div>
                {failure && (
                  <p className="small toned" data-tone="danger">
                    {failure}
                  </p>
                )}
              </li>
            );
          })}
        </ul>
      )}
    </section>
  );
}
