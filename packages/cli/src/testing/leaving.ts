/**
 * Runs in every frame of a test. A document that is left at an unlucky moment logs two errors that
 * nobody could notice. At any other time, both still fail the test.
 */
export function leaveQuietly(): void {
  // Not `pagehide`, which may come after the errors.
  addEventListener('beforeunload', () => {
    // Sanity closes its presence socket now. If the focus moved in the 200 ms before, it then reports
    // that on the closed socket.
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (message) {
      if (this.readyState <= WebSocket.OPEN) send.call(this, message);
    };

    // When a frame gets another URL, its open requests fail, and SvelteKit logs a preview's refresh.
    const { error } = console;
    console.error = (...logged) => {
      if (!/^TypeError: (network error|Failed to fetch)/.test(String(logged[0]))) error(...logged);
    };
  });
}
