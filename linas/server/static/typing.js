// The field in which English is typed: a space sends a word, and Backspace fetches it back.

import { store, stored } from "./page.js";

const LONGEST_MESSAGE = 8000; // characters; under the server's limit even if JSON escapes them all

export class Typing {
  #sent = []; // the words of the line

  constructor(field, form, send, ask, notify) {
    Object.assign(this, { field, send, ask, notify });
    field.value = stored("typing", "sessionStorage") ?? "";
    addEventListener("pagehide", () => store("typing", field.value, "sessionStorage"));
    field.addEventListener("input", (event) => event.isComposing || this.#take(field.value));
    field.addEventListener("compositionend", () => this.#take(field.value));
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Backspace" || event.isComposing || field.selectionEnd > 0 || !this.#sent.length) return;
      event.preventDefault();
      this.#takeBack();
    });
    field.addEventListener("paste", (event) => {
      // The field would turn line ends into spaces.
      const pasted = event.clipboardData.getData("text");
      if (!pasted.includes("\n")) return;
      event.preventDefault();
      this.#take(field.value.slice(0, field.selectionStart) + pasted + field.value.slice(field.selectionEnd));
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#take(`${field.value}\n`);
    });
  }

  /** The line has ended, so nothing of it can be taken back. */
  forget() {
    this.#sent = [];
  }

  finish() {
    this.#take(`${this.field.value} `);
    this.forget();
  }

  /** Sends the finished words of `text`, and leaves the unfinished one in the field. */
  #take(text) {
    const unfinished = text.split(/\s/).at(-1);
    if (unfinished === text) return;
    this.field.value = unfinished;
    text = text.slice(0, text.length - unfinished.length);
    if (text.includes("\n")) this.forget();
    this.#sent = this.#sent.concat(text.split("\n").at(-1).match(/\S+/g) ?? []);
    this.notify("");
    for (let start = 0; start < text.length; ) {
      let end = start + LONGEST_MESSAGE;
      const space = text.lastIndexOf(" ", end);
      if (end < text.length && space > start) end = space;
      this.send({ type: "words", text: text.slice(start, end) });
      start = end;
    }
  }

  /** The word returns at once, so that typing need not wait for the server, which seldom refuses. */
  async #takeBack() {
    const { field } = this;
    const word = this.#sent.pop();
    field.setRangeText(word, 0, 0, "end");
    if (await this.ask({ type: "retract" })) return;
    this.forget();
    if (field.value.startsWith(word) || word.startsWith(field.value)) field.value = field.value.slice(word.length);
  }
}
