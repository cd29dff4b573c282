// Sends the microphone to the server: the choice of device, its level, and starting and stopping.

import { microphones, openMicrophone } from "./microphone.js";
import { page, store, stored } from "./page.js";

const FLOOR = -60; // decibels at which the meter is empty
const DEAD = 50; // frames of pure silence from the start; later on, it may be a noise gate
const SILENT = "The microphone gives no sound at all. Check that it is not muted, or choose another.";

export class Listening {
  state = "off"; // then "starting", then "on"
  isFinishing = false; // the microphone is off, and the server still works on what it heard
  #microphone = null;
  #attempt = 0;
  #wasInterrupted = false;

  constructor(send, ask, notify, onChange) {
    Object.assign(this, { send, ask, notify, onChange });
    page.device.addEventListener("change", () => {
      store("microphone", page.device.value);
      if (this.state === "off") return;
      this.stop();
      this.start();
    });
    navigator.mediaDevices?.addEventListener("devicechange", () => this.#list());
    this.#list();
  }

  async start() {
    const attempt = ++this.#attempt;
    this.#become("starting");
    try {
      const opened = await openMicrophone(page.device.value, () => this.#fail("The microphone was disconnected."));
      if (attempt !== this.#attempt) return opened.stop(); // stopped while the browser was asking
      this.#microphone = opened;
      this.#list(); // the browser names the devices only once one is allowed
      const answer = this.ask({ type: "listen", rate: opened.rate });
      let silent = 0;
      // The server keeps what is said while its recogniser loads.
      opened.start(({ frame, peak }) => {
        if (attempt !== this.#attempt) return;
        this.send(frame);
        page.level.value = Math.max(1 - (20 * Math.log10(peak || 1e-9)) / FLOOR, page.level.value - 0.15, 0);
        silent = peak ? Infinity : silent + 1;
        if (silent === DEAD) this.notify(SILENT);
        else if (peak && page.notice.textContent === SILENT) this.notify("");
      });
      await answer;
      if (attempt === this.#attempt) this.#become("on");
    } catch (error) {
      if (attempt === this.#attempt) this.#fail(error.message);
    }
  }

  stop() {
    this.#attempt += 1;
    this.#wasInterrupted = false;
    if (this.#microphone) this.#finish();
    this.#microphone?.stop();
    this.#microphone = null;
    page.level.value = 0;
    this.#become("off");
  }

  /** The connection was cut. A speaker who faces the room will not see that, so listening resumes by itself. */
  interrupt() {
    const wasOn = this.#wasInterrupted || this.state === "on";
    this.stop();
    this.isFinishing = false;
    this.#wasInterrupted = wasOn;
    this.onChange();
  }

  resume() {
    if (this.#wasInterrupted) this.start();
    this.#wasInterrupted = false;
  }

  async #finish() {
    this.isFinishing = true;
    await this.ask({ type: "stop" });
    this.isFinishing = false;
    this.onChange();
  }

  #fail(message) {
    this.notify(message);
    this.stop();
  }

  #become(state) {
    this.state = state;
    this.onChange();
  }

  async #list() {
    const devices = await microphones();
    const chosen = stored("microphone") ?? page.device.value;
    const options = devices.map(({ label, deviceId }) => new Option(label, deviceId, false, deviceId === chosen));
    page.device.replaceChildren(page.device.options[0], ...options);
  }
}
