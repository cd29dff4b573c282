// Shows a transcript: each sentence's Japanese with its English. The server sends a sentence whole, whenever it changes.

import { Scrolling } from "./scrolling.js";

export function add(parent, tag, className, lang) {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  if (lang) element.lang = lang;
  return element;
}

/** Touches only what differs, so that a selection survives and a screen reader reads only what is new. */
function fill(parent, items) {
  items.forEach(({ text, marks, title = "" }, index) => {
    const span = parent.children[index] ?? add(parent, "span", "");
    const className = Object.keys(marks).filter((mark) => marks[mark]).join(" ");
    if (span.textContent !== text) span.textContent = text;
    if (span.className !== className) span.className = className;
    if (span.title !== title) span.title = title;
  });
  while (parent.children.length > items.length) parent.lastChild.remove();
}

export class Sentences {
  cursor = "start";
  #shown = new Map();

  /** `decorate` adds what only one of the pages shows. */
  constructor(box, list, button, decorate = () => {}) {
    Object.assign(this, { list, decorate, scrolling: new Scrolling(box, list, button) });
  }

  take({ talk, cursor, sentences }) {
    this.cursor = cursor;
    this.scrolling.around(() => sentences.forEach((sentence) => this.#show(`${talk}-${sentence.number}`, sentence)));
  }

  clear() {
    this.#shown.clear();
    this.list.replaceChildren();
    this.scrolling.follow();
  }

  /** What the server last sent of each. */
  get all() {
    return [...this.#shown.values()].map(({ sentence }) => sentence);
  }

  #show(id, sentence) {
    const { words, waiting, doubted, phrases } = sentence;
    let article = this.#shown.get(id)?.article;
    if (!words.length && !phrases.length) {
      article?.remove();
      this.#shown.delete(id);
      return;
    }
    if (!article) {
      article = add(this.list, "article", "");
      add(article, "p", "english", "en").ariaLive = "off";
      add(article, "p", "japanese", "ja");
    }
    this.#shown.set(id, { article, sentence });
    fill(
      article.querySelector(".english"),
      words.map((word, index) => ({
        text: `${word} `,
        marks: { waiting: waiting.includes(index), doubted: doubted.includes(index) },
      })),
    );
    fill(
      article.querySelector(".japanese"),
      phrases.map(({ text, kind, corrected, doubt }, index) => ({
        text,
        title: doubt,
        marks: { [kind]: true, replaced: corrected, doubt, continued: phrases[index - 1]?.kind === kind },
      })),
    );
    article.classList.toggle("doubtful", phrases.some(({ doubt, corrected }) => doubt && !corrected));
    article.classList.toggle("unfinished", waiting.length > 0);
    this.decorate(article, sentence);
  }
}
