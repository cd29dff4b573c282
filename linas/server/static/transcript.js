// Shows the events of each utterance: its English, its Japanese and its delay.

const KEPT = 200; // utterances

function add(parent, tag, className, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const describe = ({ words, seconds }) => `${words.toFixed(1)} words · ${seconds.toFixed(1)} s`;

class Utterance {
  #words = new Map();
  #phrases = new Map();
  #now;

  constructor(parent) {
    const article = add(parent, "article", "");
    this.english = add(article, "p", "english");
    this.lag = add(article, "p", "lag");
    this.japanese = add(article, "p", "japanese");
    this.japanese.lang = "ja";
    this.japanese.ariaLive = "polite";
  }

  take(event) {
    const now = (this.#now = { t: event.t, time: performance.now() / 1000 });
    if (event.event === "read") {
      for (const position of event.replaces ?? []) this.#takeBack(this.#words.get(position));
      // A spoken word has already waited for the recogniser.
      const read = { t: now.t, time: now.time - (event.spoken ? event.seconds - event.spoken[1] : 0) };
      this.#words.set(event.t, { read, element: add(this.english, "span", "waiting", event.word) });
      this.english.append(" ");
    } else if (event.event === "say") {
      this.#phrases.set(event.id, add(this.japanese, "span", event.kind, event.text));
      this.#phrases.get(event.replaces)?.classList.add("replaced");
      if (event.kind === "new" || event.kind === "restatement") {
        for (const position of event.source) this.#settle(this.#words.get(position));
      }
    } else {
      for (const word of this.#words.values()) if (!word.said) this.#settle(word);
    }
    this.lag.textContent = describe(this.delay());
  }

  /** `words` is the delay D of `linas eval`. A word that still waits counts with its wait so far. */
  delay() {
    const words = [...this.#words.values()];
    const wait = (unit) => mean(words.map(({ read, said = this.#now }) => said[unit] - read[unit]));
    return { words: wait("t"), seconds: wait("time") };
  }

  #settle(word) {
    if (!word) return;
    word.said = this.#now;
    word.element.classList.remove("waiting");
  }

  #takeBack(word) {
    if (word) word.element.className = "replaced";
  }
}

export class Transcript {
  #utterance = null;
  #total = { count: 0, words: 0, seconds: 0 };

  constructor(box, summary) {
    Object.assign(this, { box, summary });
  }

  take(event) {
    const { box } = this;
    const isAtBottom = box.scrollHeight - box.scrollTop - box.clientHeight < 40;
    if (!this.#utterance) {
      if (event.event !== "read") return;
      box.querySelector("#hint")?.remove();
      if (box.children.length >= KEPT) box.firstElementChild.remove();
      this.#utterance = new Utterance(box);
    }
    this.#utterance.take(event);
    if (event.event === "end") {
      this.#count(this.#utterance.delay());
      this.#utterance = null;
    }
    if (isAtBottom) box.scrollTop = box.scrollHeight;
  }

  /** The connection is gone, and the utterance with it. */
  cut() {
    this.#utterance = null;
  }

  #count({ words, seconds }) {
    const total = this.#total;
    total.count += 1;
    total.words += (words - total.words) / total.count;
    total.seconds += (seconds - total.seconds) / total.count;
    this.summary.textContent = `Mean delay ${describe(total)}`;
  }
}
