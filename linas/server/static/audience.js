// The audience's page, for a phone. It can only read.

import { keepAwake, page, store, stored } from "./page.js";
import { Sentences } from "./sentences.js";
import { address, connect } from "./socket.js";
import { toggleTheme } from "./theme.js";

const SIZES = [18, 21, 24, 28, 33, 40, 48]; // pixels
const FULL = 4503;
const channel = new URLSearchParams(location.search).get("channel");
const sentences = new Sentences(page.transcript, page.sentences, page.latest);
const view = { size: 2, english: false, ...stored("view") };

function change(choices) {
  store("view", Object.assign(view, choices));
  sentences.scrolling.around(() => {
    page.transcript.style.setProperty("--size", `${SIZES[view.size]}px`);
    page.transcript.classList.toggle("shows-english", view.english);
  });
  page.smaller.disabled = view.size <= 0;
  page.larger.disabled = view.size >= SIZES.length - 1;
  page.english.setAttribute("aria-pressed", view.english);
}

function report(status, className) {
  Object.assign(page.status, { textContent: status, className });
}

function onEvent(event) {
  if (event.event === "ready") page.notice.textContent = "";
  if (event.event === "sentences") sentences.take(event);
  if (event.event === "cleared") sentences.clear();
  if (event.event === "status") {
    if (event.speaker) report("接続中", "connected");
    else report("話し手を待っています", "connected idle");
  }
}

async function onClose({ code }) {
  report("再接続しています…", "");
  if (code === FULL) page.notice.textContent = "接続数が上限に達しています。空きができしだい表示します。";
  if (code !== 1006) return;
  // A browser does not say why a socket was refused, but the page's own address does.
  const answer = await fetch(location.href, { method: "HEAD" }).catch(() => null);
  if (answer?.status === 403) {
    page.notice.textContent = "このリンクは使えなくなりました。会場のQRコードをもう一度読み取ってください。";
  }
}

const { renew } = connect("ws/read", () => ({ channel, since: sentences.cursor }), onEvent, onClose);
// A phone that slept has lost its socket, but may not find out for minutes.
document.addEventListener("visibilitychange", () => document.hidden || renew());
addEventListener("online", renew);
addEventListener("pageshow", ({ persisted }) => persisted && renew());

page.smaller.addEventListener("click", () => change({ size: view.size - 1 }));
page.larger.addEventListener("click", () => change({ size: view.size + 1 }));
page.english.addEventListener("click", () => change({ english: !view.english }));
page.theme.addEventListener("click", toggleTheme);
page.sentences.addEventListener("click", ({ target }) => {
  if (getSelection().isCollapsed) sentences.scrolling.around(() => target.closest("article")?.classList.toggle("opened"));
});
page.save.href = address("transcript.txt", { channel });
change({});
keepAwake();
