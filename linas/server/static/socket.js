// A WebSocket to the server that made this page, which comes back after it is cut.

const FINAL_CODES = [4400, 4409]; // trying again would fail again, or take the channel back
const FIRST_WAIT = 250;
const LONGEST_WAIT = 4000;

/** The address of `path` on this server, with the page's token. */
export function address(path, parameters) {
  const url = new URL(path, location.href);
  const token = new URLSearchParams(location.search).get("token");
  for (const [name, value] of Object.entries({ ...parameters, token })) {
    if (value) url.searchParams.set(name, value);
  }
  return url;
}

/** Returns a function that sends. `parameters` is called anew for every attempt. */
export function connect(path, parameters, onEvent, onClose) {
  let socket;
  let wait = FIRST_WAIT;

  function open() {
    socket = new WebSocket(address(path, parameters()).href.replace(/^http/, "ws"));
    socket.onmessage = ({ data }) => {
      const event = JSON.parse(data);
      if (event.event === "ready") wait = FIRST_WAIT;
      onEvent(event);
    };
    socket.onclose = ({ code }) => {
      const isFinal = FINAL_CODES.includes(code);
      onClose(isFinal);
      if (!isFinal) setTimeout(open, wait);
      wait = Math.min(2 * wait, LONGEST_WAIT);
    };
  }

  open();
  return (message) => {
    if (socket.readyState !== WebSocket.OPEN) return;
    socket.send(message instanceof ArrayBuffer ? message : JSON.stringify(message));
  };
}
