import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { displayName } from '../../core/model/items';
import { OTHER_SECTIONS, sectionOrder, sectionRank, sectionTitle } from '../../core/model/sections';
import { isEqual, unique } from '../../core/values';
import { listSome } from '../../core/words';
import { FieldGroup } from '../edit/fields/field';
import { useBuild } from '../state/use-build';
import { IconButton, LinkButton } from '../ui/button';
import { setOption, useSettings } from './settings';

const titleOf = (section: string): string => (section === OTHER_SECTIONS ? 'No section' : sectionTitle(section));

export function SectionOrder(): ReactNode {
  const { order: listed } = useSettings();
  const instructions = useBuild()
    .project.items.filter((item) => item.kind === 'instructions')
    .filter(({ activation }) => activation === 'always');
  const known = sectionOrder(listed);
  // Sections of the project's own follow the instructions that have none, until they are moved.
  const unlisted = unique(instructions.flatMap(({ section }) => (section && !known.includes(section) ? section : [])));
  const order = known.toSpliced(known.indexOf(OTHER_SECTIONS) + 1, 0, ...unlisted.toSorted());

  function move(section: string, by: number): void {
    const index = order.indexOf(section);
    if (order[index + by] === undefined) return;
    const next = order.toSpliced(index, 1).toSpliced(index + by, 0, section);
    setOption(['order'], isEqual(next, sectionOrder()) ? undefined : next);
  }
  return (
    <FieldGroup
      label="Order of sections"
      hint="Set an instruction's section in its form. Imported text stays first."
      action={listed && <LinkButton onClick={() => setOption(['order'], undefined)}>Reset the order</LinkButton>}
    >
      <ol className="section-order">
        {order.map((section, index) => (
          <li key={section} className="row">
            <span>{titleOf(section)}</span>
            <span className="grow truncate muted small">
              {listSome(instructions.filter((item) => sectionRank(order, item.section) === index).map(displayName))}
            </span>
            <IconButton
              icon={ArrowUp}
              label={`Move ${titleOf(section)} up`}
              aria-disabled={index === 0}
              onClick={() => move(section, -1)}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move ${titleOf(section)} down`}
              aria-disabled={index === order.length - 1}
              onClick={() => move(section, 1)}
            />
          </li>
        ))}
      </ol>
    </FieldGroup>
  );
}
