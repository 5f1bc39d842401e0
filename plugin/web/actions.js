// The browser's half of _actions.py.
{
  const RECOVERY_KEY = "couplingcad_unsaved_texts";
  const typedFields = new Set();
  let isConnectionLost = false;

  // The second click of a double click would repeat the action, or hit the button that has taken its position.
  addEventListener("click", (event) => {
    if (event.detail > 1 && event.target.closest(".q-btn") && !event.target.closest(".q-pagination")) {
      event.preventDefault();
      event.stopPropagation();
    }
  }, true);

  // Socket.IO drops what is sent before it notices a lost connection. Keep each event until it is acknowledged.
  function deliverEventsOnce(socket) {
    const emit = socket.emit.bind(socket);
    let pending = [];
    let sequence = 0;
    const transmit = (message) => emit("event", message, () => (pending = pending.filter((other) => other !== message)));
    socket.emit = (name, ...args) => {
      if (name !== "event") return emit(name, ...args);
      const message = { ...args[0], sequence: ++sequence, is_click: isClickEvent(args[0]) };
      pending.push(message);
      if (socket.connected) transmit(message);
      return socket;
    };
    function handleConnect() {
      isConnectionLost = false;
      socket.io.timeout(false); // after a timeout NiceGUI would reload the page while the network is down
      pending.forEach(transmit);
    }
    socket.on("connect", handleConnect);
    socket.on("disconnect", () => (isConnectionLost = true));
  }

  function isClickEvent(message) {
    const listeners = mounted_app.elements[message.id]?.events ?? [];
    return listeners.some((listener) => listener.listener_id === message.listener_id && listener.type === "click");
  }

  // A restarted server does not know this page, which then reloads. The new page receives the typed texts.
  addEventListener("input", ({ target }) => target.closest(".q-input, .q-textarea") && typedFields.add(target), true);
  addEventListener("popstate", () => typedFields.clear());
  addEventListener("pagehide", () => {
    if (!isConnectionLost) return window.did_handshake && emitEvent("page_closed");
    const texts = [...typedFields].filter((field) => field.isConnected);
    const entries = texts.map((field) => [field.id, field.getAttribute("aria-label") ?? "", field.value]);
    sessionStorage[RECOVERY_KEY] = JSON.stringify({ url: location.href, texts: entries });
  });

  function recoverTexts() {
    const saved = JSON.parse(sessionStorage[RECOVERY_KEY] ?? "{}");
    sessionStorage.removeItem(RECOVERY_KEY);
    if (saved.url === location.href && saved.texts.length) emitEvent("recover_texts", { texts: saved.texts });
  }

  // When a redraw removes the focused element, its replacement gets the focus.
  function preserveFocus() {
    let focused = null;
    addEventListener("focusin", (event) => (focused = event.target));
    addEventListener("pointerdown", () => (focused = null), true);
    new MutationObserver(() => {
      if (!focused || focused.isConnected || document.activeElement !== document.body) return;
      const { id, tagName } = focused;
      const label = focused.firstElementChild && focused.textContent;
      const twins = [...document.getElementsByTagName(tagName)].filter((other) => label && other.textContent === label);
      const replacement = document.getElementById(id) ?? (twins.length === 1 ? twins[0] : focused.focusFallback);
      focused = null;
      replacement?.focus({ preventScroll: true });
    }).observe(document.body, { childList: true, subtree: true });
    addEventListener("focusin", (event) => (event.target.focusFallback = event.target.closest("[tabindex='-1']")));
  }

  window.offerText = (elementId, expected, text) => {
    const component = getElement(elementId);
    const field = component.$refs.qRef.nativeEl;
    const accepted = field !== document.activeElement && field.value === expected;
    component.$emit("offer", { text, accepted });
    if (accepted) component.inputValue = text;
  };

  // NiceGUI assigns `socket` when the page is mounted.
  Object.defineProperty(window, "socket", {
    configurable: true,
    set(socket) {
      Object.defineProperty(window, "socket", { value: socket, writable: true });
      deliverEventsOnce(socket);
      socket.once("connect", recoverTexts);
      preserveFocus();
    },
  });
}
