// The caption page. It only ever appends; old lines leave at the top.

import { connect } from "./socket.js";

const KEPT = 200; // phrases: more than the server repeats to a page that reconnects
const query = new URLSearchParams(location.search);
const box = document.getElementById("captions");
const shown = new Set();
let fading;

function setting(name, most) {
  const value = Number(query.get(name));
  return value > 0 ? Math.min(value, most) : null;
}

function show(caption) {
  if (shown.has(caption.id)) return;
  shown.add(caption.id);
  if (shown.size > KEPT) shown.delete(shown.values().next().value);

  if (box.classList.contains("stale")) box.replaceChildren();
  box.classList.remove("stale");
  if (caption.break || !box.lastChild) box.append(document.createElement("p"));
  const phrase = document.createElement("span");
  phrase.className = caption.kind;
  phrase.textContent = caption.text;
  phrase.classList.toggle("doubt", Boolean(caption.doubt));
  box.lastChild.append(phrase);
  if (caption.english) {
    const english = box.lastChild.appendChild(document.createElement("span"));
    Object.assign(english, { className: "english", lang: "en", textContent: `(${caption.english})` });
  }
  while (box.children.length > 1 && box.querySelectorAll("span").length > KEPT) box.firstChild.remove();

  const hold = setting("hold", 3600);
  clearTimeout(fading);
  if (hold) fading = setTimeout(() => box.classList.add("stale"), 1000 * hold);
}

function onEvent(event) {
  if (event.event === "caption") show(event);
  if (event.event === "error") console.warn(event.message); // never in front of the audience
  if (event.event === "ready") {
    box.style.setProperty("--width", event.width);
    box.dataset.state = "connected";
  }
}

if (setting("lines", 20)) box.style.setProperty("--lines", Math.ceil(setting("lines", 20)));
if (setting("size", 400)) box.style.setProperty("--size", `${setting("size", 400)}px`);
connect("ws/captions", () => ({ channel: query.get("channel") }), onEvent, () => (box.dataset.state = "cut"));
