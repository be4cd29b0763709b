// An alert can arrive between pressing a button and letting go, and move the button from under the pointer.

const CANCEL_DISTANCE_PX = 30;

/** Give each click to the button that was pressed, wherever it has gone. Dragging away still cancels. */
export function keepPresses() {
  let press = null;
  addEventListener("pointerdown", ({ target, pointerId, clientX, clientY }) => {
    const button = target.closest("button");
    button?.setPointerCapture(pointerId);
    press = button && { button, clientX, clientY };
  });
  addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!press?.button.hasPointerCapture(pointerId)) return;
    if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > CANCEL_DISTANCE_PX) {
      press.button.releasePointerCapture(pointerId);
    }
  });
}
