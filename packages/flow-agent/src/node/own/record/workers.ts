import { State, type ThreadBuffer } from "../../shared/memory.js";

/** The buffers of the workers that a thread has started, and for the main thread, of theirs too. */
export class Workers {
  /** Each with its position at the last tick. */
  private readonly buffers = new Map<ThreadBuffer, number>();

  add(buffer: ThreadBuffer): void {
    this.buffers.set(buffer, -1);
  }

  all(): ThreadBuffer[] {
    return [...this.buffers.keys()];
  }

  /** Those that have recorded nothing since the last tick. A blocked one has no ticks of its own. */
  idle(): ThreadBuffer[] {
    return this.all().filter((buffer) => {
      const position = buffer.state[State.position];
      const last = this.buffers.get(buffer);
      this.buffers.set(buffer, position);
      return position === last;
    });
  }

  /** Removes and returns those that have ended. A worker's own workers end with it. */
  takeEnded(): ThreadBuffer[] {
    const ended = new Set<number>();
    // A worker is added after the one that started it.
    return this.all().filter((buffer) => {
      if (buffer.state[State.ended] === 0 && !ended.has(buffer.parentId)) return false;
      ended.add(buffer.threadId);
      return this.buffers.delete(buffer);
    });
  }
}
