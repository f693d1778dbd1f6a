/** The home page's map is plain links. This names the province in hand, and spares the keyboard 38 stops. */

import { find } from "../common/dom";

/** In pixels: a tap on the sea this near a province opens it, since many are narrower than a finger. */
const REACH = 24;

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function enhanceMap(): void {
  const map = find<SVGSVGElement & HTMLElement>(".home-map svg");
  const caption = find(".home-map__name");
  const links = [...map.querySelectorAll<SVGAElement>(".still-map__areas a")];
  const hint = caption.textContent;
  const name = ({ target }: Event) => {
    caption.textContent = (target as Element).closest("a")?.querySelector("title")?.textContent ?? hint;
  };
  for (const event of ["pointerover", "pointerleave"]) map.addEventListener(event, name);
  for (const [i, link] of links.entries()) {
    link.tabIndex = i ? -1 : 0;
    link.addEventListener("focus", (event) => {
      name(event);
      for (const other of links) other.tabIndex = other === link ? 0 : -1;
    });
    link.addEventListener("keydown", (event) => {
      const step = STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      links.at((i + step) % links.length)?.focus();
    });
  }
  map.addEventListener("click", ({ target, clientX, clientY }) => {
    const near = (target as Element).closest("a") ? null : linkNear(map, clientX, clientY);
    if (near) location.assign(near.getAttribute("href") ?? "");
  });
}

function linkNear(map: Element, x: number, y: number): Element | null {
  for (let radius = 1; radius <= REACH; radius += 1) {
    for (let turn = 0; turn < 2 * Math.PI; turn += Math.PI / 8) {
      const found = document.elementFromPoint(x + radius * Math.cos(turn), y + radius * Math.sin(turn));
      if (found && map.contains(found) && found.closest("a")) return found.closest("a");
    }
  }
  return null;
}
