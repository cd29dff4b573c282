// The speaker's page. Its channel, strategy and style are kept in its address, so a reload keeps them.

import { openMicrophone } from "./microphone.js";
import { address, connect } from "./socket.js";
import { Transcript } from "./transcript.js";

const LONGEST_MESSAGE = 8000; // characters; under the server's limit even if JSON escapes them all
const LISTEN_ID = 1;
const page = Object.fromEntries([...document.querySelectorAll("[id]")].map((element) => [element.id, element]));
const transcript = new Transcript(page.transcript, page.delay);
const query = new URLSearchParams(location.search);
let connection = "Connecting";
let hearing = "off"; // then "starting", then "on"
let microphone = null;
let isRefused = false;

function render() {
  const isConnected = connection === "Connected";
  const activity = { starting: "Starting the recogniser", on: "Listening" }[hearing];
  page.status.textContent = activity ?? connection;
  page.status.classList.toggle("connected", isConnected);
  page.strategy.disabled = page.style.disabled = !isConnected;
  page.words.disabled = !isConnected || hearing !== "off";
  page.microphone.disabled = !isConnected || hearing === "starting";
  page.microphone.textContent = hearing === "on" ? "Stop" : "Speak";
  page.microphone.classList.toggle("on", hearing === "on");
}

function remember(settings) {
  for (const [name, value] of Object.entries(settings)) query.set(name, value);
  history.replaceState(null, "", `?${query}`);
}

function onReady({ channel, strategy, strategies, style, styles }) {
  const offer = (names, chosen) => names.map((name) => new Option(name, name, false, name === chosen));
  page.strategy.replaceChildren(...offer(strategies, strategy));
  page.style.replaceChildren(...offer(styles, style));
  remember({ channel });
  page.captions.href = address("captions", { channel });
  page.captions.textContent = `${location.host}/captions?channel=${channel}`; // the token stays off the screen
  if (isRefused) page.notice.textContent = "";
  connection = "Connected";
  render();
  page.words.focus();
}

function onEvent(event) {
  if (event.event === "ready") {
    onReady(event);
  } else if (event.event === "error") {
    page.notice.textContent = event.message;
    isRefused = connection !== "Connected"; // such a message is out of date once we are let in
  } else if (event.event === "done") {
    if (microphone) hearing = "on";
    render();
  } else {
    transcript.take(event);
  }
}

function onClose(isFinal) {
  connection = isFinal ? "Disconnected; reload to connect" : "Reconnecting";
  transcript.cut();
  stopListening();
}

const settings = () => ({
  channel: query.get("channel") || "auto",
  strategy: query.get("strategy"),
  style: query.get("style"),
});
const send = connect("ws", settings, onEvent, onClose);

function sendWords(text) {
  page.notice.textContent = "";
  for (let start = 0; start < text.length; ) {
    let end = start + LONGEST_MESSAGE;
    const space = text.lastIndexOf(" ", end);
    if (end < text.length && space > start) end = space;
    send({ type: "words", text: text.slice(start, end) });
    start = end;
  }
}

/** Sends the finished words of `text`, and leaves the unfinished one in the field. */
function take(text) {
  const unfinished = text.split(/\s/).at(-1);
  if (unfinished === text) return;
  page.words.value = unfinished;
  sendWords(text.slice(0, text.length - unfinished.length));
}

async function startListening() {
  take(`${page.words.value} `);
  hearing = "starting";
  render();
  try {
    const opened = await openMicrophone(stopListening);
    if (hearing === "off" || microphone) return opened.stop(); // cut off while the browser was asking
    microphone = opened;
    send({ type: "listen", rate: opened.rate, id: LISTEN_ID });
    // The server keeps what is said while its recogniser loads.
    opened.start((frame) => microphone === opened && send(frame));
  } catch (error) {
    page.notice.textContent = error.message;
    stopListening();
  }
}

function stopListening() {
  if (microphone) send({ type: "stop" });
  microphone?.stop();
  microphone = null;
  hearing = "off";
  render();
}

page.words.addEventListener("input", (event) => event.isComposing || take(page.words.value));
page.words.addEventListener("compositionend", () => take(page.words.value));
page.words.addEventListener("paste", (event) => {
  // The field would turn line ends into spaces.
  const pasted = event.clipboardData.getData("text");
  if (!pasted.includes("\n")) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = page.words;
  take(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
});
page.entry.addEventListener("submit", (event) => {
  event.preventDefault();
  take(`${page.words.value}\n`);
});
page.microphone.addEventListener("click", () => (hearing === "off" ? startListening() : stopListening()));
for (const name of ["strategy", "style"]) {
  page[name].addEventListener("change", () => {
    remember({ [name]: page[name].value });
    send({ type: "settings", [name]: page[name].value });
  });
}
