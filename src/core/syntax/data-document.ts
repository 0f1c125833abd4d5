import { type Data, filterData, own, scratchCopy, withoutUndefined } from '../values';
import type { DataSyntax } from './data';
import type { Doc, DocSyntax } from './document';
import { toLf, trimBody } from './text';

/** An item as plain data, with its text under the first of `bodyKeys` that it has. */
export function dataDocument(syntax: DataSyntax, bodyKeys: readonly string[], endsLine = true): DocSyntax {
  const dataOf = ({ head, body }: Doc, key = bodyKeys[0]): Data => {
    const data = withoutUndefined(head);
    if (key !== undefined) data[key] = endsLine && scratchCopy(body).includes('\n') ? `${body}\n` : body;
    return data;
  };
  const print = (doc: Doc): string => syntax.print(dataOf(doc));
  return {
    print,
    parse(text) {
      const parsed = syntax.parse(text);
      if (!('data' in parsed)) return parsed;
      const key = bodyKeys.find((candidate) => typeof own(parsed.data, candidate) === 'string');
      const body = key === undefined ? '' : trimBody(toLf(String(parsed.data[key])));
      return {
        head: filterData(parsed.data, (other) => other !== key),
        body,
        faults: parsed.faults,
        lineOf: (name) => parsed.linesOf([name])[0] ?? 1,
        patch(doc) {
          const kept = key !== undefined && doc.body === body ? { [key]: parsed.data[key] } : {};
          const wanted =
            doc.body === '' && key === undefined ? withoutUndefined(doc.head) : { ...dataOf(doc, key), ...kept };
          const inOrder = { ...filterData(parsed.data, (other) => Object.hasOwn(wanted, other)), ...wanted };
          return parsed.patch(inOrder) ?? print(doc);
        },
      };
    },
  };
}
