import { expect, test } from 'vitest';
import { record, startHistory, stepBack, stepForward } from './history';

const typing = { label: 'typing', field: 'title' };

test('a run of typing in one field is one step, and a pause or another field starts the next', () => {
  let history = startHistory('');
  history = record(history, 'a', typing, 0);
  history = record(history, 'ab', typing, 500);
  history = record(history, 'abc', typing, 5000);
  history = record(history, 'abc!', { ...typing, field: 'body' }, 5001);
  expect(history.past.map(({ value }) => value)).toEqual(['', 'ab', 'abc']);
});

test('typing after an undo is a step of its own, and clears what could be redone', () => {
  const undone = stepBack(record(record(startHistory(''), 'a', { label: 'first' }, 0), 'ab', typing, 1));
  expect(stepForward(undone).present).toBe('ab');
  const retyped = record(undone, 'ax', typing, 2);
  expect(retyped.future).toEqual([]);
  expect(stepBack(retyped).present).toBe('a');
});

test('only the latest 200 steps are kept', () => {
  let history = startHistory(0);
  for (let value = 1; value <= 250; value++) history = record(history, value, { label: 'step' }, 0);
  expect([history.past.length, history.past[0].value]).toEqual([200, 50]);
});
