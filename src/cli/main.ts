#!/usr/bin/env node
import { run } from './run';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => undefined);

const { exitCode, stdout, stderr } = await run(process.argv.slice(2), process.stdout.isTTY && !process.env.NO_COLOR);
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = exitCode;
