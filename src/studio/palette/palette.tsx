import { Dialog as Primitive } from 'radix-ui';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { OPEN_PALETTE, SEARCH_TEXT } from '../actions/studio';
import { closeDialog } from '../state/overlays';
import type { Typed } from '../ui/type-ahead';
import { useReturnFocus } from '../ui/use-return-focus';

const Results = lazy(() => import('./results'));

function focusAtEnd(input: HTMLInputElement | null): void {
  // By then the dialog has noted where the focus came from.
  queueMicrotask(() => {
    input?.focus();
    input?.setSelectionRange(input.value.length, input.value.length);
  });
}

/** The frame is there at once, so that nothing typed is lost while the rest downloads. */
export function Palette({ onlyText = false, typed }: { onlyText?: boolean; typed: Typed }): ReactNode {
  const [query, setQuery] = useState(typed.text);
  const [isEntered, setEntered] = useState(typed.isEntered);
  const returnFocus = useReturnFocus();
  const { label } = onlyText ? SEARCH_TEXT : OPEN_PALETTE;
  const input = { ref: focusAtEnd, className: 'palette-input', placeholder: label };
  function ask(text: string): void {
    setQuery(text);
    setEntered(false);
  }
  return (
    <Primitive.Root open onOpenChange={closeDialog}>
      <Primitive.Portal>
        <Primitive.Overlay className="scrim">
          <Primitive.Content
            className="dialog wide"
            aria-describedby={undefined}
            onOpenAutoFocus={(event) => event.preventDefault()}
            onCloseAutoFocus={returnFocus}
          >
            <Primitive.Title hidden>Command palette</Primitive.Title>
            <Suspense
              fallback={
                <input
                  {...input}
                  aria-label={label}
                  value={query}
                  onChange={({ target }) => ask(target.value)}
                  onKeyDown={({ key, nativeEvent }) => {
                    if (key === 'Enter' && !nativeEvent.isComposing) setEntered(true);
                  }}
                />
              }
            >
              <Results query={query} onQuery={ask} isEntered={isEntered} onlyText={onlyText} input={input} />
            </Suspense>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
