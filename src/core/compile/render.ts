import { type Item, type Override, overrideFor } from '../model/items';
import { hasOwnText } from '../model/overrides';
import { graphComment, graphRemarks } from '../skills/graph-keys';
import { sameLines, toLf, trimBody } from '../syntax/text';
import { afterLead, leadIn } from '../targets/shared/lead';
import type { BodyCodec, Context, Emulation, Remark } from '../targets/types';
import { append, isEqual, memoizeLatest, NONE, own, unique } from '../values';
import { listSome } from '../words';
import { contextFor, type Names } from './context';
import { type OverrideState, resolveHead } from './head';
import type { Placement, Rendering } from './types';

export interface Rendered extends Rendering {
  remarks: Remark[];
  states: ReadonlyMap<string, OverrideState>;
}

/** A tool's own text, unless it only spelled out a shared text that has changed since. */
export function ownText(item: Item, { $body, $refines }: Override): string | undefined {
  return $body !== undefined && $refines?.includes('body') && !sameLines($body, item.body) ? undefined : $body;
}

const trimmed = memoizeLatest((item: Item): Item => ({ ...item, body: trimBody(toLf(item.body)) }));

/** The item as one tool's copy has it. */
export function variantOf(item: Item, override: Override): Item {
  const { $extraTools } = override;
  if (!$extraTools && override.$body === undefined) return trimmed(item);
  const variant = { ...item, body: trimBody(toLf(ownText(item, override) ?? item.body)) };
  if ($extraTools && 'tools' in variant && variant.tools) {
    variant.tools = $extraTools === 'all' ? undefined : unique([...variant.tools, ...$extraTools]);
  }
  if (variant.kind === 'agents' && reopensDelegation(item, $extraTools)) variant.subagents = undefined;
  return variant;
}

function reopensDelegation(item: Item, extra: Override['$extraTools']): boolean {
  return item.kind === 'agents' && item.subagents?.length === 0 && (extra === 'all' || !!extra?.includes('delegate'));
}

export function wantsEmulation(
  { $emulate, $imported }: Override,
  { supplement }: Pick<Emulation, 'supplement'>,
): boolean {
  return $emulate ?? !($imported && supplement);
}

export function render(
  item: Item,
  placement: Placement,
  names: Names,
  override: Override = overrideFor(item, placement.target.id),
): Rendered {
  const { format } = placement;
  const context = contextFor(placement, names);
  const variant = variantOf(item, override);
  const { head, implied, remarks: ofHead, states } = resolveHead(variant, placement, override, context);
  const whole = format.body ? trimBody(format.body.write(variant, override.$verbatim ?? false, context)) : variant.body;
  const text = afterLead(whole, leadIn(format.leadKey && head[format.leadKey])) ?? whole;

  const remarks = variantRemarks(item, override, context.label);
  append(remarks, ofHead);
  append(remarks, escapeRemarks(format.body, variant, text, context));
  for (const field of format.fields) append(remarks, field.notes?.(variant, head, context));
  append(remarks, format.notes?.(variant, context));
  append(remarks, graphRemarks(item, format, placement.target));

  let added = '';
  for (const emulation of format.emulate?.(variant, head, context) ?? NONE) {
    const isUsed = wantsEmulation(override, emulation);
    if (isUsed) added = paragraphs(added, emulation.text);
    remarks.push(isUsed ? emulation.withText : { ...emulation.withoutText, remedy: 'emulate' });
  }

  const { $inherits } = override;
  const inherited = $inherits ? Object.keys(head).filter((key) => isEqual(head[key], own($inherits, key))) : NONE;
  const body = paragraphs(text, added);
  const comment = head.schema_version === undefined ? undefined : graphComment(item);

  return {
    doc: comment === undefined ? { head, body } : { head, body, comment },
    implied: implied.length > 0 ? [...implied, ...inherited] : inherited,
    inherited,
    added,
    states,
    remarks,
  };
}

/** Unlike `join`, this does not copy the texts. */
function paragraphs(first: string, second: string): string {
  return first && second ? `${first}\n\n${second}` : first || second;
}

function escapeRemarks(codec: BodyCodec | undefined, item: Item, text: string, context: Context): Remark[] {
  if (codec?.escapes === undefined || trimBody(codec.write(item, true, context)) === text) return [];
  return [{ field: 'body', fidelity: 'emulated', message: codec.escapes }];
}

function variantRemarks(item: Item, override: Override, label: string): Remark[] {
  const { $extraTools } = override;
  const remarks: Remark[] = [];
  if ($extraTools?.length && (('tools' in item && item.tools) || reopensDelegation(item, $extraTools))) {
    const extra = $extraTools === 'all' ? 'every tool' : listSome($extraTools);
    remarks.push({
      field: 'tools',
      fidelity: 'widened',
      message: `An override gives ${label}'s copy ${extra}, beyond the shared list.`,
    });
  }
  if (hasOwnText(override)) {
    const message = `An override gives ${label} its own text, so edits to the shared text do not reach it.`;
    remarks.push({ field: 'body', fidelity: 'dropped', message });
  }
  return remarks;
}
