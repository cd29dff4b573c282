// The speaker's page. Its channel, strategy and style are kept in its address, and its transcript on the server.

import { Aloud } from "./aloud.js";
import { Listening } from "./listening.js";
import { keepAwake, page } from "./page.js";
import { add, Sentences } from "./sentences.js";
import { address, connect } from "./socket.js";
import "./theme.js";
import { Typing } from "./typing.js";

const NAMES = {
  fluent: "Natural, for talks",
  monotonic: "Quick, in the English order",
  inversion: "Verb early, the rest after it",
  strict: "Japanese order, verb last",
  repeat: "Verb first, and again at the end",
  sentence: "Whole sentences, slowest",
  polite: "Polite (です・ます)",
  plain: "Plain (だ・する)",
};
const BAD_ADDRESS = 4400;
const SLOW_START = 1500; // milliseconds; then a model is loading
const query = new URLSearchParams(location.search);
const notify = (message) => (page.notice.textContent = message);
const describe = ([words, seconds]) => `${words.toFixed(1)} words · ${seconds.toFixed(1)} s`;
const sentences = new Sentences(page.transcript, page.sentences, page.latest, decorate);
const answers = new Map();
let connection = "Connecting";
let lastId = 0;
let problem = null; // the last error since a message was answered
let isRefused = false;

const settings = () => ({
  channel: query.get("channel") || "auto",
  strategy: query.get("strategy") || "auto",
  style: query.get("style"),
  since: sentences.cursor,
});
const { send } = connect("ws", settings, onEvent, onClose);
const typing = new Typing(page.words, page.entry, send, ask, notify);
const listening = new Listening(send, ask, notify, render);
const aloud = new Aloud(page.aloud, notify);

/** Resolves, once the server has dealt with the message, to whether it could. */
function ask(message) {
  if (!answers.size) problem = null;
  send({ ...message, id: ++lastId });
  return new Promise((resolve) => answers.set(lastId, resolve));
}

function render() {
  const isConnected = connection === "Connected";
  const { state } = listening;
  const rest = listening.isFinishing ? "Finishing" : connection;
  page.status.textContent = { starting: "Starting the recogniser", on: "Listening" }[state] ?? rest;
  page.status.classList.toggle("connected", isConnected);
  page.strategy.disabled = page.style.disabled = page.clear.disabled = page.microphone.disabled = !isConnected;
  page.words.disabled = !isConnected || state !== "off";
  page.words.hidden = state !== "off";
  page.level.hidden = state === "off";
  page.microphone.textContent = state === "off" ? "Speak" : "Stop";
  page.microphone.classList.toggle("on", state !== "off");
}

function decorate(article, { delay, phrases }) {
  const part = (name) => article.querySelector(`.${name}`) ?? add(article, "p", name);
  part("lag").textContent = delay ? describe(delay) : "";
  const reasons = new Set(phrases.filter(({ doubt, corrected }) => doubt && !corrected).map(({ doubt }) => doubt));
  if (reasons.size) part("why").textContent = `May be wrong: ${[...reasons].join("; ")}`;
  else article.querySelector(".why")?.remove();
}

function showDelay() {
  const delays = sentences.all.filter(({ delay, waiting }) => delay && !waiting.length).map(({ delay }) => delay);
  const mean = (unit) => delays.reduce((sum, delay) => sum + delay[unit], 0) / delays.length;
  page.delay.textContent = delays.length ? `Mean delay ${describe([mean(0), mean(1)])}` : "";
}

function remember(choices) {
  for (const [name, value] of Object.entries(choices)) query.set(name, value);
  history.replaceState(null, "", `?${query}`);
}

/** Others get the channel's key, and never the token. */
function share({ channel, key, room }) {
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  const link = new URL(`read?${new URLSearchParams({ channel, key })}`, room ?? location.href);
  page.audience.href = page.audience.textContent = page.spelt.textContent = link.href;
  page.code.src = page.large.src = address("qr.svg", { link: link.href });
  page.local.hidden = Boolean(room) || !isLocal;
  // Without a token the key changes with every start, and OBS on this computer needs none.
  const shown = new URLSearchParams(query.get("token") ? { channel, key } : { channel });
  page.captions.href = new URL(`captions?${shown}`, location.href);
  for (const kind of ["txt", "srt", "vtt"]) page[kind].href = address(`transcript.${kind}`, { channel });
  page.share.hidden = page.saving.hidden = false;
}

function onReady(ready) {
  for (const [name, offered] of Object.entries({ strategy: ready.strategies, style: ready.styles })) {
    const rank = (value) => Object.keys(NAMES).indexOf(value) >>> 0; // the unnamed go last
    const values = [...offered].sort((one, other) => rank(one) - rank(other));
    page[name].replaceChildren(...values.map((value) => new Option(NAMES[value] ?? value, value)));
    page[name].value = page[name].dataset.accepted = ready[name];
  }
  remember({ channel: ready.channel });
  share(ready);
  if (isRefused) notify("");
  connection = "Connected";
  render();
  page.words.focus();
  listening.resume();
}

function onEvent(event) {
  switch (event.event) {
    case "ready":
      return onReady(event);
    case "sentences":
      sentences.take(event);
      return showDelay();
    case "cleared":
      sentences.clear();
      return showDelay();
    case "status":
      page.readers.textContent = `${event.readers} reading`;
      return;
    case "say":
      return aloud.say(event);
    case "error":
      notify((problem = event.message));
      isRefused = connection !== "Connected"; // such a message is out of date once we are let in
      if (listening.state === "starting") listening.stop();
      return;
    case "done":
      answers.get(event.id)?.(problem === null);
      answers.delete(event.id);
    // falls through
    case "read":
      problem = null;
  }
}

function onClose({ isFinal, code }) {
  if (code === BAD_ADDRESS) remember({ strategy: "auto" }); // or a reload would be refused again
  connection = isFinal ? "Disconnected; reload to connect" : "Reconnecting";
  for (const resolve of answers.values()) resolve(false);
  answers.clear();
  problem = null;
  typing.forget();
  listening.interrupt();
}

page.microphone.addEventListener("click", () => {
  if (listening.state !== "off") return listening.stop();
  typing.finish();
  listening.start();
});
for (const name of ["strategy", "style"]) {
  page[name].addEventListener("change", async () => {
    const { value, dataset } = page[name];
    const before = query.get(name) ?? dataset.accepted;
    typing.forget();
    remember({ [name]: value });
    if ((await ask({ type: "settings", [name]: value })) || connection !== "Connected") return;
    remember({ [name]: (page[name].value = before) });
  });
}
page.clear.addEventListener("click", () => {
  if (!confirm("Erase the transcript, here and on the audience's pages? Save it first if you want to keep it.")) return;
  typing.forget();
  send({ type: "clear" });
});
page.enlarge.addEventListener("click", () => page.poster.showModal());
setTimeout(() => {
  if (connection === "Connecting") connection = "Loading the interpreter";
  render();
}, SLOW_START);
keepAwake();
