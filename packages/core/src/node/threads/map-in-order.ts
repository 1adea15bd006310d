/**
 * Runs up to `window()` tasks at once, and yields their answers in the order of the tasks. A task is read only when
 * there is room for it, and an answer is yielded as soon as it is due, even while the next task is slow to come.
 */
export async function* mapInOrder<Task, Answer>(
  tasks: AsyncIterable<Task>,
  run: (task: Task) => Promise<Answer>,
  window: () => number,
): AsyncGenerator<Answer> {
  const iterator = tasks[Symbol.asyncIterator]();
  const running: { answer: Promise<Answer>; isSettled: boolean }[] = [];
  const state = { isReading: false, isDone: false, isClosed: false };
  let wake = (): void => undefined;

  const start = (answer: Promise<Answer>): void => {
    const entry = { answer, isSettled: false };
    const settle = (): void => {
      entry.isSettled = true;
      wake();
    };
    running.push(entry);
    answer.then(settle, settle);
  };

  const read = async (): Promise<void> => {
    state.isReading = true;
    try {
      const next = await iterator.next();
      if (next.done) state.isDone = true;
      else if (!state.isClosed) start(run(next.value));
    } catch (error) {
      // The failure takes its turn, so the answers before it are not lost.
      state.isDone = true;
      start(Promise.reject(error));
    }
    state.isReading = false;
    wake();
  };

  try {
    while (!state.isDone || running.length > 0) {
      if (!state.isDone && !state.isReading && running.length < window()) void read();
      const due = running[0]?.isSettled ? running.shift() : undefined;
      if (due) yield await due.answer;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    state.isClosed = true;
    const closed = iterator.return?.().catch(() => undefined);
    // A read under way may be waiting on a quiet pipe for ever.
    if (!state.isReading) await closed;
  }
}
