const WIDTH = 30;
const REDRAW_MS = 100;

/** A bar on standard error: redrawn in place on a terminal, and a line for each quarter in a log. */
export function progressBar(label: string, stream = process.stderr): (done: number, total: number) => void {
  const started = Date.now();
  let [drawnAt, quarter] = [0, 0];
  return (done, total) => {
    const [share, now] = [done / total, Date.now()];
    const due = stream.isTTY ? now - drawnAt >= REDRAW_MS || done === total : Math.floor(share * 4) > quarter;
    if (!due) return;
    [drawnAt, quarter] = [now, Math.floor(share * 4)];
    const bar = "#".repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, "-");
    const seconds = (now - started) / 1000;
    const time = done === total ? `in ${seconds.toFixed(1)} s` : `${Math.ceil(seconds / share - seconds)} s left`;
    const line = `${label} [${bar}] ${done}/${total}, ${time}`;
    // A line that wraps cannot be redrawn.
    stream.write(
      stream.isTTY ? `\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K${done === total ? "\n" : ""}` : `${line}\n`,
    );
  };
}
