import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProject } from '../../core/source/parse';
import { type Graph, graphOf } from '../../core/workflow/graph';
import { SAMPLE_SOURCE } from '../sample';
import { NODE } from './geometry';
import { arrange, autoLayout } from './layout';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f', '1', '2', 'constructor'];

const graphs = fc
  .array(
    fc.record({
      from: fc.constantFrom(...IDS),
      to: fc.constantFrom(...IDS),
      type: fc.constantFrom('handoff', 'subagent'),
    }),
    { maxLength: 24, size: 'max' },
  )
  .map(
    (links): Graph => ({
      members: IDS.map((id) => ({ id, status: 'missing' })),
      links: links.map((link, index) => ({ ...link, id: `link-${index}`, index })),
    }),
  );

test('any team is laid out with no node on another, and a line for every link', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const { positions, routes } = arrange(graph, autoLayout(graph), new Map());
      const points = [...positions.values()];
      const overlaps = points.filter((a, index) =>
        points.slice(index + 1).some((b) => !(Math.abs(a.x - b.x) >= NODE.width || Math.abs(a.y - b.y) >= NODE.height)),
      );
      expect([points.length, overlaps, routes.size]).toEqual([IDS.length, [], graph.links.length]);
      expect([...routes.values()].filter(({ path }) => path.includes('NaN'))).toEqual([]);
    }),
    { seed: 7, numRuns: 200 },
  );
});

test('handoffs run from left to right, with subagents beneath', () => {
  const { planner, builder, reviewer, researcher } = Object.fromEntries(
    autoLayout(graphOf(parseProject(SAMPLE_SOURCE))).positions,
  );
  expect(planner.x).toBeLessThan(builder.x);
  expect(builder.x).toBeLessThan(reviewer.x);
  expect(researcher.y).toBeGreaterThan(builder.y + NODE.height);
});

test('agents placed by hand stay, and the others go below them', () => {
  const graph = graphOf(parseProject(SAMPLE_SOURCE));
  const { positions } = arrange(graph, autoLayout(graph), new Map([['planner', { x: 500, y: 900 }]]));
  expect(positions.get('planner')).toEqual({ x: 500, y: 900 });
  expect(positions.get('builder')?.y).toBeGreaterThan(900 + NODE.height);
});

test('many lone agents fill an area about as wide as the canvas, not a column', () => {
  const members = Array.from({ length: 75 }, (_, index) => ({ id: `a${index}`, status: 'missing' as const }));
  const points = [...autoLayout({ members, links: [] }).positions.values()];
  const ratio =
    (Math.max(...points.map(({ x }) => x)) + NODE.width) / (Math.max(...points.map(({ y }) => y)) + NODE.height);
  expect(ratio).toBeGreaterThan(0.9);
  expect(ratio).toBeLessThan(1.6);
});
