// A WebSocket to the server that made this page, which comes back after it is cut.

const FINAL_CODES = [4400, 4409]; // trying again would fail again, or take the channel back
const FIRST_WAIT = 250;
const LONGEST_WAIT = 4000;
const MISSED_HEARTBEATS = 2.5;

/** The address of `path` on this server, with the page's own token or key. */
export function address(path, parameters) {
  const url = new URL(path, location.href);
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries({ ...parameters, token: query.get("token"), key: query.get("key") })) {
    if (value) url.searchParams.set(name, value);
  }
  return url;
}

/** `parameters` is called anew for every attempt. `renew` replaces a socket that may have died unnoticed. */
export function connect(path, parameters, onEvent, onClose) {
  let socket, timer, heartbeat;
  let wait = FIRST_WAIT;

  function later(seconds) {
    clearTimeout(timer);
    if (seconds) timer = setTimeout(renew, 1000 * seconds);
  }

  function renew() {
    if (socket && socket.readyState !== WebSocket.CLOSED) {
      socket.onmessage = socket.onclose = null;
      socket.close();
      onClose({ isFinal: false });
    }
    later(MISSED_HEARTBEATS * heartbeat);
    socket = new WebSocket(address(path, parameters()).href.replace(/^http/, "ws"));
    socket.onmessage = ({ data }) => {
      const event = JSON.parse(data);
      if (event.event === "ready") [wait, heartbeat] = [FIRST_WAIT, event.heartbeat];
      later(MISSED_HEARTBEATS * heartbeat);
      onEvent(event);
    };
    socket.onclose = ({ code }) => {
      const isFinal = FINAL_CODES.includes(code);
      // Spread out, so that a whole room does not come back in the same instant.
      later(isFinal ? 0 : (wait * (0.75 + Math.random() / 2)) / 1000);
      wait = Math.min(2 * wait, LONGEST_WAIT);
      onClose({ isFinal, code });
    };
  }

  function send(message) {
    if (socket.readyState !== WebSocket.OPEN) return;
    socket.send(message instanceof ArrayBuffer ? message : JSON.stringify(message));
  }

  renew();
  return { send, renew };
}
