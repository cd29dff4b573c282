// Speaks the Japanese, with a voice of this computer's if it has one, and else with the server's.

import { address } from "./socket.js";

const GATHER = 30; // milliseconds; bunsetsu that were decided together are spoken as one phrase
const LONGEST = 200; // characters spoken at a time
const HURRY = 0.1; // added to the rate for each second of waiting

// A browser's other voices send the text to its maker.
const ownVoice = () => window.speechSynthesis?.getVoices().find(({ lang, localService }) => localService && /^ja/i.test(lang));

export class Aloud {
  #waiting = [];
  #isSpeaking = false;
  #context = null;
  #hush = () => {};

  constructor(checkbox, notify) {
    Object.assign(this, { checkbox, notify });
    checkbox.checked = false; // sound needs a click, so a browser must not restore the tick
    checkbox.addEventListener("change", () => (checkbox.checked ? (this.#context ??= new AudioContext()) : this.#stop()));
    ownVoice(); // some browsers begin to list their voices only when first asked
  }

  say({ text, kind }) {
    if (!this.checkbox.checked || (kind === "filler" && this.#isSpeaking)) return;
    this.#waiting.push({ text, since: performance.now() });
    if (!this.#isSpeaking) this.#speakAll();
  }

  async #speakAll() {
    this.#isSpeaking = true;
    await new Promise((resolve) => setTimeout(resolve, GATHER));
    try {
      while (this.#waiting.length) {
        const wait = (performance.now() - this.#waiting[0].since) / 1000;
        let text = "";
        while (this.#waiting.length && text.length < LONGEST) text += this.#waiting.shift().text;
        await (ownVoice() ? this.#byBrowser(text, wait) : this.#byServer(text, wait));
      }
    } catch (error) {
      this.notify(`The Japanese cannot be spoken: ${error.message}`);
      this.#stop();
    }
    this.#isSpeaking = false;
  }

  #byBrowser(text, wait) {
    const utterance = new SpeechSynthesisUtterance(text);
    Object.assign(utterance, { voice: ownVoice(), lang: "ja-JP", rate: Math.min(1.1 + HURRY * wait, 1.7) });
    this.#hush = () => speechSynthesis.cancel();
    return new Promise((resolve, reject) => {
      utterance.onend = resolve;
      utterance.onerror = ({ error }) => (this.checkbox.checked ? reject(new Error(error)) : resolve());
      speechSynthesis.speak(utterance);
    });
  }

  async #byServer(text, wait) {
    const answer = await fetch(address("voice.wav", { text, wait: Math.round(wait) }), { method: "POST" });
    if (!answer.ok) throw new Error(await answer.text());
    if (answer.status === 204) return; // nothing but marks
    const buffer = await this.#context.decodeAudioData(await answer.arrayBuffer());
    if (!this.checkbox.checked) return;
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.connect(this.#context.destination);
    source.start();
    this.#hush = () => source.stop();
    await new Promise((resolve) => (source.onended = resolve));
  }

  #stop() {
    this.checkbox.checked = false;
    this.#waiting = [];
    this.#hush();
  }
}
