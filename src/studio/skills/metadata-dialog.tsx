import './skills.css';
import { type ReactNode, useState } from 'react';
import { findItem, type Skill } from '../../core/model/items';
import {
  homesOf,
  LONGEST_PURPOSE,
  type MetadataKey,
  type Origin,
  type Proposal,
  proposeMetadata,
} from '../../core/skills/metadata';
import { count } from '../../core/words';
import { Complaint } from '../edit/fields/inputs';
import { closeDialog, showToast } from '../state/overlays';
import { edit } from '../state/store';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { HistorySource } from './history-source';

/** What the user has made of a proposal. */
interface Choice {
  text?: string;
  isTaken?: boolean;
}

interface Row extends Proposal {
  value: string;
  differs: boolean;
  isTaken: boolean;
  fault?: string;
}

/** These come from the history or not at all, so they are not typed. */
const FROM_HISTORY: readonly MetadataKey[] = ['author', 'created'];

/** A value that is there is replaced only once its box is ticked. Typing a new one ticks it. */
function rowOf(proposal: Proposal, choice: Choice = {}): Row {
  const value = choice.text ?? proposal.after ?? '';
  const differs = value.trim() !== '' && value.trim() !== proposal.before;
  const isTaken = differs && (choice.isTaken ?? proposal.before === undefined);
  const isLong = isTaken && proposal.key === 'description' && value.trim().length > LONGEST_PURPOSE;
  return {
    ...proposal,
    value,
    differs,
    isTaken,
    fault: isLong ? `Keep it under ${LONGEST_PURPOSE + 1} characters.` : undefined,
  };
}

function ProposalRow({ row, onChange }: { row: Row; onChange: (choice: Choice) => void }): ReactNode {
  const { key, before, value, differs, isTaken, fault } = row;
  return (
    <tr>
      <th scope="row">
        <label className="checkbox">
          <input
            type="checkbox"
            aria-label={`${before === undefined ? 'Set' : 'Replace'} ${key}`}
            disabled={!differs}
            checked={isTaken}
            onChange={({ target }) => onChange({ isTaken: target.checked })}
          />
          <code>{key}</code>
        </label>
      </th>
      <td>{before === undefined ? <span className="muted">Not set</span> : isTaken ? <del>{before}</del> : before}</td>
      <td>
        {FROM_HISTORY.includes(key) ? (
          <p>{value || <span className="muted">Not known</span>}</p>
        ) : (
          <textarea
            className="input"
            rows={1}
            aria-label={`New ${key}`}
            aria-invalid={fault !== undefined}
            placeholder={key === 'version' ? 'Only if you type one' : undefined}
            value={value}
            onChange={({ target }) => onChange({ text: target.value.replaceAll('\n', ''), isTaken: true })}
          />
        )}
        <Complaint message={fault} />
      </td>
    </tr>
  );
}

function Upkeep({ skill }: { skill: Skill }): ReactNode {
  const [origin, setOrigin] = useState<Origin>();
  const [choices, setChoices] = useState<Partial<Record<MetadataKey, Choice>>>({});
  const rows = proposeMetadata(skill, origin?.commit).map((proposal) => rowOf(proposal, choices[proposal.key]));
  const taken = rows.filter(({ isTaken }) => isTaken);

  function apply(): void {
    const metadata = { ...skill.metadata, ...Object.fromEntries(taken.map(({ key, value }) => [key, value.trim()])) };
    edit({ type: 'setFields', item: skill, values: { metadata } }, { label: `updating the metadata of ${skill.id}` });
    closeDialog();
    showToast({ message: `Updated ${count(taken.length, 'field')} of ${skill.id}`, undoable: true });
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button primary disabled={taken.length === 0 || taken.some(({ fault }) => fault)} onClick={apply}>
        {taken.length === 0 ? 'Update' : `Update ${count(taken.length, 'field')}`}
      </Button>
    </>
  );
  return (
    <Dialog wide title={`Metadata of ${skill.id}`} description="Only the ticked fields change." footer={footer}>
      <table className="metadata-table">
        <thead>
          <tr>
            <th>Field</th>
            <th>Old</th>
            <th>New</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <ProposalRow
              key={row.key}
              row={row}
              onChange={(choice) => setChoices({ ...choices, [row.key]: { ...choices[row.key], ...choice } })}
            />
          ))}
        </tbody>
      </table>
      <HistorySource paths={homesOf(skill)} origin={origin} onChange={setOrigin} />
    </Dialog>
  );
}

export default function MetadataDialog({ id }: { id: string }): ReactNode {
  const skill = findItem(useBuild().project, { kind: 'skills', id });
  if (skill?.kind === 'skills') return <Upkeep skill={skill} />;
  return <Dialog title={`Metadata of ${id}`} description="Its SKILL.md cannot be read. Mend that first." />;
}
