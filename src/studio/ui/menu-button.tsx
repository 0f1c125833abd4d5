import {
  type ComponentProps,
  cloneElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
} from 'react';
import type { DropdownProps } from './dropdown';
import { Failure } from './failure';
import type { Part } from './part';

export type Trigger = ReactElement<ComponentProps<'button'>>;

interface MenuButtonProps<Code> extends Pick<DropdownProps, 'onClose'> {
  part: Part<Code>;
  trigger: Trigger;
  children: (code: Code, props: DropdownProps) => ReactNode;
}

const MENU_KEYS = /^(Enter| |Arrow.*|Shift|Control|Alt|Meta)$/;

/**
 * A menu whose code may not be there yet. Its plain button stands in until it is first pressed, so that the code's
 * arrival takes no focus or click from it.
 */
export function MenuButton<Code>({ part, trigger, onClose, children }: MenuButtonProps<Code>): ReactNode {
  const { load, useArrival } = part;
  const { code, failure } = useArrival();
  const [wasThere] = useState(code !== undefined);
  const [openedBy, setOpenedBy] = useState<DropdownProps['openedBy']>(onClose && 'pointer');
  const isWaiting = openedBy !== undefined && !code && !failure;

  function giveUp(): void {
    setOpenedBy(undefined);
    onClose?.();
  }
  // A menu must not spring open once the user has gone on to something else.
  const onInput = useEffectEvent((event: KeyboardEvent | PointerEvent): void => {
    if (!('key' in event) || !MENU_KEYS.test(event.key)) giveUp();
  });
  useEffect(() => {
    if (!isWaiting) return undefined;
    void load();
    const listening = new AbortController();
    for (const type of ['keydown', 'pointerdown'] as const)
      window.addEventListener(type, (event) => onInput(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isWaiting, load]);

  if (code && (wasThere || openedBy)) return children(code, { trigger, openedBy, onClose });
  return (
    <>
      {cloneElement(trigger, {
        'aria-haspopup': 'menu',
        'aria-expanded': false,
        'aria-busy': isWaiting,
        onClick: ({ detail: clicks }) => setOpenedBy(clicks > 0 ? 'pointer' : 'key'),
        onKeyDown(event) {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          setOpenedBy('key');
        },
      })}
      {openedBy && !isWaiting && (
        <Failure name="This menu" shape="dialog" error={failure} retry={giveUp} onClose={giveUp} />
      )}
    </>
  );
}
