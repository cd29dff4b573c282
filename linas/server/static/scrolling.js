// Keeps a box at its newest text, unless someone has scrolled back; then what they read stays put.

const NEAR = 24; // pixels from the end that still count as being there

export class Scrolling {
  #isFollowing = true;
  #top = 0; // where the box was last known to be
  #anchor = null;

  /** `list` is the content of `box`. `button` leads back to the end. */
  constructor(box, list, button) {
    Object.assign(this, { box, list, button });
    box.addEventListener("scroll", () => this.#notice(), { passive: true });
    button.addEventListener("click", () => this.follow());
    const sizes = new ResizeObserver(() => this.#restore());
    for (const element of [box, list]) sizes.observe(element);
  }

  follow() {
    this.#isFollowing = true;
    this.#restore();
  }

  /** Makes a change to the content or its layout. */
  around(change) {
    this.#notice(); // a scroll event comes a frame late
    change();
    this.#restore();
  }

  #notice() {
    const { scrollTop, scrollHeight, clientHeight } = this.box;
    if (scrollTop === this.#top) return;
    // A window that shrinks leaves the end too, but it does not scroll up.
    const isAtEnd = scrollHeight - scrollTop - clientHeight < NEAR;
    this.#isFollowing = isAtEnd || (this.#isFollowing && scrollTop > this.#top);
    this.#top = scrollTop;
    this.#anchor = this.#isFollowing ? null : this.#firstInView();
    this.button.hidden = this.#isFollowing;
  }

  #firstInView() {
    const items = this.list.children;
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (items[middle].offsetTop + items[middle].offsetHeight > this.#top) high = middle;
      else low = middle + 1;
    }
    return items[low] && { element: items[low], top: items[low].offsetTop };
  }

  #restore() {
    const { box } = this;
    const anchor = this.#anchor;
    this.button.hidden = this.#isFollowing;
    if (this.#isFollowing) {
      box.scrollTop = box.scrollHeight;
    } else if (anchor?.element.isConnected && anchor.element.offsetTop !== anchor.top) {
      box.scrollTop = this.#top + anchor.element.offsetTop - anchor.top;
      anchor.top = anchor.element.offsetTop;
    } else {
      return; // setting the position would stop a flick
    }
    this.#top = box.scrollTop;
  }
}
