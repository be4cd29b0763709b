// A WebSocket to the monitor that notices silence, and reconnects for ever.

const SILENCE_MS = 3500;
const RETRY_MS = 1000;
const ANSWER_EVERY_MS = 1000;

/**
 * The server speaks several times a second. `onLost` is called once when it stops, and `onLoggedOut` when it is
 * there but no longer knows us. Timers are only set from socket events, which a hidden tab does not slow down.
 */
export function connect(path, { onMessage, onLost, onLoggedOut }) {
  let socket = null;
  let lostTimer = setTimeout(onLost, SILENCE_MS);
  let answeredAt = 0;
  let closed = false;

  function send(message) {
    if (socket?.readyState !== WebSocket.OPEN) return false;
    socket.send(JSON.stringify(message));
    return true;
  }

  function close() {
    closed = true;
    clearTimeout(lostTimer);
    socket.close();
  }

  function open() {
    if (closed) return;
    const current = new WebSocket(`${location.origin.replace(/^http/, "ws")}${path()}`);
    socket = current;
    let giveUpTimer = setTimeout(retry, 2 * SILENCE_MS);

    function retry() {
      clearTimeout(giveUpTimer);
      current.onmessage = current.onclose = null;
      current.close();
      setTimeout(open, RETRY_MS);
      // A browser does not say why a handshake failed.
      fetch("/api/me", { signal: AbortSignal.timeout(SILENCE_MS) }).then(
        (response) => response.status === 401 && onLoggedOut(),
        () => {},
      );
    }

    current.onclose = retry;
    current.onmessage = ({ data }) => {
      clearTimeout(giveUpTimer);
      giveUpTimer = setTimeout(retry, SILENCE_MS);
      onMessage(JSON.parse(data));
      if (closed) return;
      // After the page has used the message: one that keeps throwing counts as lost, not as calm.
      clearTimeout(lostTimer);
      lostTimer = setTimeout(onLost, SILENCE_MS);
      if (performance.now() - answeredAt > ANSWER_EVERY_MS) {
        answeredAt = performance.now();
        send({ type: "alive" });
      }
    };
  }

  open();
  return { send, close };
}
