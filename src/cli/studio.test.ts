import { spawn } from 'node:child_process';
import { beforeEach, expect, test, vi } from 'vitest';
import { run } from './run';

vi.mock('./server', () => ({ serveSite: async (_folder, port) => ({ url: `http://127.0.0.1:${port}/` }) }));
vi.mock('node:child_process', () => ({ spawn: vi.fn(() => ({ on: () => ({ unref: () => undefined }) })) }));

beforeEach(() => void vi.mocked(spawn).mockClear());

test('with no command, the studio is served on its fixed port and opened', async () => {
  expect((await run([])).stdout).toBe('Troupe is running at http://127.0.0.1:4780/\n');
  expect(spawn).toHaveBeenCalledWith(expect.any(String), ['http://127.0.0.1:4780/'], expect.anything());
});

test('--no-open starts no browser, and --json holds the address', async () => {
  const { stdout } = await run(['studio', '--port', '5000', '--no-open', '--json']);
  expect(JSON.parse(stdout).problems).toMatchObject([{ code: 'studio-url', message: 'http://127.0.0.1:5000/' }]);
  expect(spawn).not.toHaveBeenCalled();
});
