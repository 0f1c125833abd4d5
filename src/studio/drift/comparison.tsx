import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Version } from '../../core/drift/drift';
import type { Item } from '../../core/model/items';
import { listWords } from '../../core/words';
import { listLabel } from '../edit/kinds';
import { linkTo, useGo, usePlace } from '../state/location';
import { Button } from '../ui/button';
import { Segments } from '../ui/segments';
import { DiffView } from './diff-view';
import { type Drifted, fieldsInWords, toolsOf } from './drifted';
import { keepEvery, keepOnly } from './keep';

/** One tool's version of an item beside the shared one. */
export function Comparison({ drifted }: { drifted: Drifted }): ReactNode {
  const { item, copies, isKept } = drifted;
  const { tool = '' } = usePlace();
  const go = useGo();
  const [shared, ...others] = copies;
  const other = others.find(({ targets }) => targets.includes(tool)) ?? others[0];
  if (!shared || !other) return null;
  const keyOf = ({ targets }: Version): string => targets[0] ?? '';
  return (
    <section className="scroll report" aria-label={`Copies of ${listLabel(item)}`}>
      <header className="row">
        <div className="grow">
          <h2>{listLabel(item)}</h2>
          <p className="muted">
            {isKept
              ? 'Each tool keeps its own copy. You can still make one of them the only one.'
              : 'Keep one copy, and every tool gets it. Keep all, and an edit to the shared copy will not reach the parts that differ.'}
          </p>
        </div>
        <Link className="button" {...linkTo({ screen: 'edit', item })}>
          Open
        </Link>
        {!isKept && (
          <Button onClick={() => keepEvery([drifted])}>
            {others.length > 1 ? `Keep all ${copies.length}` : 'Keep both'}
          </Button>
        )}
      </header>
      {others.length > 1 && (
        <fieldset className="row" aria-label="Compare with">
          <span className="muted">Compare with</span>
          <Segments
            value={keyOf(other)}
            options={others.map((each) => [keyOf(each), toolsOf(each)])}
            onChange={(id) => go({ screen: 'copies', item, tool: id }, { replace: true })}
          />
        </fieldset>
      )}
      <div className="diff">
        <div className="diff-row diff-head">
          <Heading item={item} version={shared} name="The shared copy">
            {shared.targets.length > 0 ? `For ${toolsOf(shared)}` : 'No tool has it as it is'}
          </Heading>
          <Heading item={item} version={other} name={`The copy in ${toolsOf(other)}`}>
            Differs in {fieldsInWords(other.fields)}
          </Heading>
        </div>
        <DiffView key={keyOf(other)} before={shared.text} after={other.text} />
      </div>
    </section>
  );
}

interface HeadingProps {
  item: Item;
  version: Version;
  name: string;
  children: ReactNode;
}

function Heading({ item, version, name, children }: HeadingProps): ReactNode {
  return (
    <section className="row wrapping" aria-label={name}>
      <div className="grow">
        <h3>{name}</h3>
        <p className="muted small">{children}</p>
        {version.loosens.length > 0 && (
          <p className="toned small" data-tone="danger">
            With only this copy, it {listWords(version.loosens)} in the other tools too.
          </p>
        )}
      </div>
      <Button onClick={() => keepOnly(item, version)}>Keep only this</Button>
    </section>
  );
}
