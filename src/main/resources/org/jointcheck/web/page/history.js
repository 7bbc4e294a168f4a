// The way back from an edit. It keeps states, and knows nothing of what is in them.
const MOST_STEPS = 200;

export class History {
  #past = [];
  #future = [];
  #lastKey;

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Keeps the state before a change of a subject. Changes in a row with the same key, such as keystrokes, are one step. */
  note(state, subject, key) {
    if (key === undefined || key !== this.#lastKey || subject !== this.#past.at(-1)?.subject) {
      this.#past = [...this.#past.slice(1 - MOST_STEPS), {state, subject}];
    }
    this.#lastKey = key;
    this.#future = [];
  }

  /** Both return the state to go to, and its subject. */
  undo(present) {
    return this.#step(this.#past, this.#future, present);
  }

  redo(present) {
    return this.#step(this.#future, this.#past, present);
  }

  #step(from, to, present) {
    const step = from.pop();
    to.push({state: present, subject: step.subject});
    this.#lastKey = undefined;
    return step;
  }
}
