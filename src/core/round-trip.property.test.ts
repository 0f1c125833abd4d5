import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agentValues, nativeFiles, runs, sourceFiles, toolList } from '../testing/arbitraries';
import { ALL_TARGETS, built, imported, nativeOf, sourceOf, texts, tree, withFields } from '../testing/memory';
import { findItem, refOf } from './model/items';
import { allowsAll, effectiveTools } from './model/tools';
import { applyEdits } from './source/edits';
import { parseProject } from './source/parse';

const isMainFile = (path) => /(^|\/)(AGENTS|CLAUDE|copilot-instructions)\.md$/.test(path);
const allTools = fc.tuple(...Object.values(nativeFiles)).map((sets) => Object.assign({}, ...sets));

/** The project as a newcomer would get it from one tool's files. */
const readBack = (files, target) => parseProject(imported(nativeOf(files), { from: [target] }).source);

describe('adopting', () => {
  test.each(ALL_TARGETS)('importing the files of %s and building changes nothing', (target) => {
    fc.assert(
      fc.property(nativeFiles[target], (files) => {
        const first = imported(tree(files));
        const build = built(first.files);
        expect(build.project.unreadable).toEqual([]);
        expect(build.changes).toEqual([]);
        expect(texts(imported(build.files).files)).toEqual(texts(first.files));
      }),
      runs(40),
    );
  });

  test('with differing copies in several tools, a build has no conflict and changes no item file', () => {
    fc.assert(
      fc.property(allTools, (files) => {
        const build = built(imported(tree(files)).files);
        expect(build.blocked).toBe(false);
        const harmful = build.changes.filter(
          (change) => !change.startsWith('create') && !(change.startsWith('update') && isMainFile(change.slice(7))),
        );
        expect(harmful).toEqual([]);
        expect(built(build.files).changes).toEqual([]);
        expect(texts(imported(build.files).files)).toEqual(texts(build.files));
      }),
      runs(50),
    );
  });

  test('tools imported one after another, with builds between, give no conflict and no main file loses text', () => {
    const order = fc.shuffledSubarray(ALL_TARGETS, { minLength: 3 });
    fc.assert(
      fc.property(allTools, order, (files, targets) => {
        const result = targets.reduce((so, target) => {
          const build = built(imported(so, { from: [target] }).files);
          expect(
            build.changes.filter((change) => /^(conflict|delete)/.test(change) && change.split(' ')[1] in files),
          ).toEqual([]);
          return build.files;
        }, tree(files));
        for (const [path, text] of Object.entries(files).filter(([name]) => isMainFile(name))) {
          expect(texts(result)[path]).toContain(text.trim());
        }
      }),
      runs(20),
    );
  });

  test('files that Troupe built are adopted without their source, and no item file changes', () => {
    fc.assert(
      fc.property(sourceFiles, (source) => {
        const { changes } = built(imported(nativeOf(built(tree(source)).files)).files);
        expect(changes.filter((change) => !change.startsWith('create') && !change.endsWith(' AGENTS.md'))).toEqual([]);
      }),
      runs(40),
    );
  });
});

describe('converting', () => {
  test('a field with no note reads back from the built file as the source has it', () => {
    const fields = {
      agents: ['description', 'model', 'invocation', 'skills'],
      skills: ['description', 'invocation', 'hint'],
      commands: ['description', 'agent', 'model'],
    };
    fc.assert(
      fc.property(sourceFiles, fc.constantFrom('claude', 'copilot'), (source, target) => {
        const alone = applyEdits(tree(source), [{ type: 'setConfig', values: { targets: [target] } }]);
        const { files, notes, project } = built(alone);
        const back = readBack(files, target);
        for (const item of project.items) {
          const noted = notes.filter((note) => note.item === refOf(item)).map(({ field }) => field);
          for (const field of (fields[item.kind] ?? []).filter((name) => !noted.includes(name))) {
            expect(findItem(back, item)?.[field], `${refOf(item)} ${field}`).toEqual(item[field]);
          }
        }
      }),
      runs(40),
    );
  });

  function expectKeptOrReported({ files, notes, project, targets }) {
    for (const { id: target } of targets) {
      const back = readBack(files, target);
      for (const item of project.items.filter(({ kind }) => kind === 'agents' || kind === 'commands')) {
        const copy = findItem(back, item) ?? {};
        const kept = {
          tools: allowsAll(effectiveTools(item), effectiveTools(copy)) || allowsAll(item.tools, effectiveTools(copy)),
          subagents:
            !item.subagents ||
            !allowsAll(effectiveTools(copy), ['delegate']) ||
            (copy.subagents?.every((id) => item.subagents.includes(id)) ?? false),
          invocation: item.invocation !== 'user' || copy.invocation === 'user',
        };
        const widened = notes
          .filter((note) => note.item === refOf(item) && note.target === target && note.fidelity === 'widened')
          .map(({ field }) => field);
        // Where the list of tools is not enforced, its note covers the subagents that it rules out.
        if (widened.includes('tools') && item.subagents?.length === 0) widened.push('subagents');
        const silent = Object.keys(kept).filter((field) => !kept[field] && !widened.includes(field));
        expect(silent, `${refOf(item)} in ${target}`).toEqual([]);
      }
    }
  }

  test('a restriction is kept, or has a widened note', () => {
    fc.assert(
      fc.property(sourceFiles, (source) => expectKeptOrReported(built(tree(source)))),
      runs(40),
    );
  });

  test('a restriction put on an imported agent is kept, or has a widened note', () => {
    const withLead = allTools.filter((files) => Object.keys(files).some((path) => path.includes('/lead.')));
    const limits = fc.record({
      tools: toolList,
      invocation: agentValues.invocation,
      subagents: fc.constantFrom([], undefined),
    });
    fc.assert(
      fc.property(withLead, limits, (files, values) => {
        expectKeptOrReported(built(withFields(imported(tree(files)).files, 'agents/lead', values)));
      }),
      runs(30),
    );
  });
});

test("an agent's file rewritten by hand is taken in, and the next build keeps all of it", () => {
  const paths = { claude: '.claude/agents/lead.md', copilot: '.github/agents/lead.agent.md' };
  const isLoadable = (target, text) =>
    text.includes('description:') && (target === 'copilot' || text.includes('name:'));
  const edit = fc
    .constantFrom('claude', 'copilot')
    .chain((target) =>
      nativeFiles[target]
        .map((files) => [paths[target], files[paths[target]] ?? ''])
        .filter(([, text]) => isLoadable(target, text)),
    );
  fc.assert(
    fc.property(sourceFiles, edit, (source, [path, content]) => {
      const both = applyEdits(tree(source), [{ type: 'setConfig', values: { targets: ALL_TARGETS } }]);
      const pulled = imported(new Map(built(both).files).set(path, { content }));
      expect(pulled.problems).toEqual([]);
      expect(parseProject(sourceOf(pulled.files)).unreadable).toEqual([]);
      const build = built(pulled.files);
      expect(build.changes.filter((change) => change.startsWith('conflict'))).toEqual([]);
      expect(
        texts(build.files)
          [path].split(/^## (?:Delegation|Next step)/m)[0]
          .trimEnd(),
      ).toBe(content.trimEnd());
    }),
    runs(40),
  );
});
