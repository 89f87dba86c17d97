/** Buttons that a user may mean to press twice in quick succession. */
const repeatable = "[aria-pressed], [aria-expanded], [data-repeats]";

/**
 * A double click presses a button once. Its second click would make a second copy, or land on whatever has moved under the
 * pointer, such as the Delete button of the next design.
 */
export function ignoreSecondClicks() {
  let first: Element | null = null;
  function filter(event: MouseEvent) {
    const pressed = (event.target as Element).closest("button, a");
    if (event.detail <= 1) first = pressed;
    else if (pressed && !(pressed === first && pressed.matches(repeatable))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  addEventListener("click", filter, { capture: true });
}
