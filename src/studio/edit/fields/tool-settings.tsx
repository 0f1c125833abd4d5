import { Fragment, type ReactNode, use } from 'react';
import { ownPlacement } from '../../../core/compile/place';
import { wantsEmulation } from '../../../core/compile/render';
import type { Note } from '../../../core/compile/types';
import { type Item, isLeftOut, isListKind, type Override, overrideFor, refOf } from '../../../core/model/items';
import { hasOwnText, isSettingKey, refinesWithout } from '../../../core/model/overrides';
import type { Target } from '../../../core/targets/types';
import { NoteList, Tally } from '../../preview/note-list';
import { useBuild } from '../../state/use-build';
import { Badge } from '../../ui/badge';
import { LinkButton } from '../../ui/button';
import { Checkbox } from '../../ui/checkbox';
import { Disclosure } from '../../ui/disclosure';
import { UnverifiedHeading } from '../../ui/unverified';
import { setLeftOut, setOverride } from '../overrides';
import { Caption, FieldGroup, FormContext } from './field';
import { TextArea } from './inputs';
import { KeyValues } from './key-values';

export function ToolSettings({ item }: { item: Item }): ReactNode {
  const { targets, compiled } = useBuild();
  const notes = compiled.notesOn(refOf(item));
  return (
    <FieldGroup
      label="In each tool"
      name="targets"
      hint={targets.length === 0 && 'No tool is turned on. Choose some in the project settings.'}
    >
      <div className="tool-settings">
        {targets.map((target) => (
          <Fragment key={target.id}>
            <UnverifiedHeading before={target} among={targets} />
            <TargetSettings item={item} target={target} notes={notes.filter((note) => note.target === target.id)} />
          </Fragment>
        ))}
      </div>
    </FieldGroup>
  );
}

function TargetSettings({ item, target, notes }: { item: Item; target: Target; notes: readonly Note[] }): ReactNode {
  const isOff = isLeftOut(item, target.id);
  const override = overrideFor(item, target.id);
  const summary = (
    <>
      <span className="grow truncate">{target.label}</span>
      {hasOwnText(override) && <Badge tone="warning">own text</Badge>}
      {isOff && <Badge>left out</Badge>}
      {(!isOff || notes.length > 0) && <Tally notes={notes} />}
    </>
  );
  return (
    <Disclosure summary={summary}>
      <NoteList notes={notes} />
      <Checkbox checked={!isOff} onChange={(isOn) => setLeftOut(item, target, !isOn)}>
        Include in {target.label}
      </Checkbox>
      {!isOff && <OverrideControls item={item} target={target} override={override} />}
    </Disclosure>
  );
}

function OverrideControls({ item, target, override }: { item: Item; target: Target; override: Override }): ReactNode {
  const besideFields = use(FormContext)?.overrides.filter((entry) => entry.target === target) ?? [];
  const format = ownPlacement(item, target)?.format;
  const change = (values: Override, typing = false): void =>
    setOverride(item, target.id, { ...override, ...values }, typing);
  return (
    <>
      {(format?.emulate ?? format?.companion) && (
        <Checkbox
          checked={wantsEmulation(override, { supplement: true })}
          onChange={(isOn) => change({ $emulate: isOn && !override.$imported ? undefined : isOn })}
        >
          Add text in place of features that it lacks
        </Checkbox>
      )}
      {!isListKind(item.kind) && (
        <Checkbox
          checked={hasOwnText(override)}
          onChange={(isOn) =>
            change({ $body: isOn ? item.body : undefined, $refines: refinesWithout(override, 'body') })
          }
        >
          Give it a text of its own
        </Checkbox>
      )}
      {hasOwnText(override) && (
        <Caption text={`${target.label}'s text`}>
          <TextArea code tall value={override.$body} onChange={(body = '') => change({ $body: body }, true)} />
        </Caption>
      )}
      {override.$path !== undefined && (
        <p className="small muted">
          Kept at <code>{override.$path}</code>.{' '}
          <LinkButton onClick={() => change({ $path: undefined })}>Move to the usual place</LinkButton>
        </p>
      )}
      {format && !format.shared && (
        <KeyValues
          addLabel={`Add a key that only ${target.label} gets`}
          values={override}
          hidden={(key) =>
            isSettingKey(key) ||
            besideFields.some(({ values, field }) => key in values && override.$refines?.includes(field))
          }
          onChange={(values, typing) => setOverride(item, target.id, values, typing)}
        />
      )}
    </>
  );
}
