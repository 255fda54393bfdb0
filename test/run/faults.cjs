// Loaded into the command with `--require`, in each thread. It causes the fault that FAULT names.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { isMainThread } = require('node:worker_threads');

const { FAULT, CHECKER_PIDS } = process.env;

const IN_WORKER = {
  throw() {
    throw new TypeError('Sabotage.');
  },
  exit: () => process.exit(7),
  spin() {
    fs.writeSync(2, 'Spinning.\n');
    for (;;);
  },
};

const SIGNALS_TO_CHECKER = { kill: 'SIGKILL', freeze: 'SIGSTOP' };

/** Strikes inside the rule that tests a variable named `saboteur` against a pattern. */
function sabotageRules() {
  const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (text) {
    if (text === 'saboteur' && this.source === 'trigger') IN_WORKER[FAULT]?.();
    return exec.call(this, text);
  };
}

/** Strikes in place of the answer that holds the type `"sabotage"`. */
function sabotageCheckers() {
  const { spawn } = childProcess;
  childProcess.spawn = (...args) => {
    const checker = spawn(...args);
    fs.appendFileSync(CHECKER_PIDS, `${checker.pid}\n`);
    const emit = checker.stdout.emit.bind(checker.stdout);
    checker.stdout.emit = (event, chunk) => {
      const signal = event === 'data' && chunk.includes('sabotage') && SIGNALS_TO_CHECKER[FAULT];
      return signal ? checker.kill(signal) : emit(event, chunk);
    };
    return checker;
  };
  syncBuiltinESMExports();
}

if (isMainThread) sabotageCheckers();
else sabotageRules();

// Standard error poses as a terminal.
if (isMainThread && process.env.TERM === 'posing') process.stderr.isTTY = true;
