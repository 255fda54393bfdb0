import fs from 'node:fs';

const sampleIntervalMs = 40;

function readStatus(pid: string, field: 'PPid' | 'VmRSS'): string | undefined {
  try {
    return new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(fs.readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1];
  } catch {
    return undefined; // The process has ended.
  }
}

/**
 * Samples the summed resident memory of a process and its descendants, and returns a function that stops and gives
 * the peak in bytes. It reads `/proc`, because starting `ps` for each sample would disturb the timing, and so it gives
 * nothing on other systems than Linux.
 */
export function watchTreeMemory(rootPid: number): () => number | undefined {
  if (process.platform !== 'linux') return () => undefined;
  const tree = new Set([String(rootPid)]);
  const seen = new Set(tree);
  let peak = 0;

  const timer = setInterval(() => {
    let kibibytes = 0;
    for (const pid of tree) {
      const resident = readStatus(pid, 'VmRSS');
      if (resident === undefined) tree.delete(pid);
      else kibibytes += Number(resident);
    }
    peak = Math.max(peak, kibibytes * 1024);

    // A new process counts from the next sample: between fork and exec it shows all of its parent's memory.
    const newcomers = fs.readdirSync('/proc').filter((entry) => /^\d+$/.test(entry) && !seen.has(entry));
    for (const pid of newcomers.sort((a, b) => Number(a) - Number(b))) {
      seen.add(pid);
      if (tree.has(readStatus(pid, 'PPid') ?? '')) tree.add(pid);
    }
  }, sampleIntervalMs);

  return () => {
    clearInterval(timer);
    return peak || undefined;
  };
}
