import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { idsOf, type Skill } from '../../core/model/items';
import {
  fieldsVerifiedOn,
  fieldsWithGraph,
  fieldsWithSharedGraph,
  freshnessOf,
  type Relation,
  relationsOf,
  skillGraphOf,
} from '../../core/skills/graph';
import { targetLabel } from '../../core/targets';
import { keysOf, own } from '../../core/values';
import { count } from '../../core/words';
import { setFields } from '../edit/actions';
import { FieldGroup } from '../edit/fields/field';
import { KeyValues } from '../edit/fields/key-values';
import { linkTo, placeOfItem, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Badge, Notice } from '../ui/badge';
import { LinkButton } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { useNow } from '../ui/use-now';
import { relationLabel } from './relation-labels';

function MarkVerified({ skill }: { skill: Skill }): ReactNode {
  return (
    <LinkButton onClick={() => setFields(skill, fieldsVerifiedOn(skill, new Date()))}>
      Mark as verified today
    </LinkButton>
  );
}

export function StaleNotice({ skill }: { skill: Skill }): ReactNode {
  const freshness = freshnessOf(skill, useNow());
  if (!freshness?.isStale) return null;
  return (
    <Notice tone="warning">
      <strong>Stale.</strong> It is due for a check every {count(freshness.limit, 'day')}, and had its last on{' '}
      {freshness.verified}. <MarkVerified skill={skill} />
    </Notice>
  );
}

function RelationRow({ relation: { type, skill: id, reason } }: { relation: Relation }): ReactNode {
  const place = usePlace();
  const exists = idsOf(useBuild().project, 'skills').includes(id);
  return (
    <>
      <dt>{relationLabel(type)}</dt>
      <dd>
        {exists ? (
          <Link className="link" {...linkTo(placeOfItem(place, { kind: 'skills', id }))}>
            {id}
          </Link>
        ) : (
          <>
            {id} <Badge>not in this project</Badge>
          </>
        )}
        {reason && <p>{reason}</p>}
      </dd>
    </>
  );
}

/** Shown only for a skill that has skill-graph frontmatter. */
export function GraphField({ skill }: { skill: Skill }): ReactNode {
  const graph = skillGraphOf(skill);
  const freshness = freshnessOf(skill, useNow());
  if (!graph) return null;
  const { values, target } = graph;
  const relations = relationsOf(skill);
  const action = relations.length > 0 && (
    <Link
      className="add-link"
      {...linkTo({ screen: 'workflow', item: { kind: 'skills', id: skill.id }, layers: 'skills' })}
    >
      Show on the canvas
    </Link>
  );
  return (
    <FieldGroup label="Skill graph" name="graph" action={action}>
      {target !== undefined && (
        <Notice tone="info">
          Only {targetLabel(target)} gets these keys.{' '}
          <LinkButton onClick={() => setFields(skill, fieldsWithSharedGraph(skill))}>
            Give them to every tool
          </LinkButton>
        </Notice>
      )}
      {(freshness ?? relations.length > 0) && (
        <dl className="terms skill-relations">
          {freshness && (
            <>
              <dt>Verified</dt>
              <dd>
                {freshness.verified}.{' '}
                {freshness.isStale ? 'It is stale.' : `Stale in ${count(freshness.limit - freshness.age, 'day')}.`}{' '}
                {!freshness.isStale && freshness.age > 0 && <MarkVerified skill={skill} />}
              </dd>
            </>
          )}
          {relations.map((relation) => (
            <RelationRow key={relation.at.join()} relation={relation} />
          ))}
        </dl>
      )}
      <Disclosure summary={`All ${count(Object.keys(values).length, 'key')}`}>
        <KeyValues
          addLabel="Add a skill-graph key"
          values={values}
          onChange={(next, typing) => {
            const changed = Object.fromEntries(keysOf(values, next).map((key) => [key, own(next, key)]));
            setFields(skill, fieldsWithGraph(skill, changed), typing);
          }}
        />
      </Disclosure>
    </FieldGroup>
  );
}
