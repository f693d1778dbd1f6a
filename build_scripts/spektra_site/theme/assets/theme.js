// Runs just before the theme's own script.

// The theme asks every hreflang link for a sitemap that is not there. It looks once, when the page is ready.
const alternates = document.querySelectorAll("link[rel=alternate]");
for (const link of alternates) link.remove();

document.addEventListener("DOMContentLoaded", () =>
  setTimeout(() => {
    document.head.append(...alternates);
    // What scrolls sideways must be within the keyboard's reach.
    for (const box of document.querySelectorAll(".md-typeset__scrollwrap, .md-typeset pre > code")) box.tabIndex = 0;
  }),
);

// A choice among radio buttons, such as a region's soil, is kept in the address.
const query = new URLSearchParams(location.search);
for (const radio of document.querySelectorAll("article input[type=radio]")) {
  if (query.get(radio.name) === radio.value) radio.checked = true;
  radio.addEventListener("change", () => {
    const address = new URL(location.href);
    address.searchParams.set(radio.name, radio.value);
    history.replaceState(history.state, "", address);
  });
}

// The language switch keeps the query and the hash, which pages change as the reader works. A heading of the
// manual has another id in the other language, so it goes by its number: `#heading-3`.
const inManual = location.pathname.includes("/panduan/");
const headings = inManual ? [...document.querySelectorAll("article :is(h2, h3, h4)[id]")] : [];
const numbered = headings[/^#heading-(\d+)$/.exec(location.hash)?.[1]];
if (numbered) location.replace(`#${numbered.id}`);
const language = document.querySelector(".site-language");
for (const event of ["pointerdown", "focus", "click"]) {
  language.addEventListener(event, () => {
    const number = headings.findIndex(({ id }) => `#${id}` === location.hash);
    language.search = location.search;
    language.hash = number < 0 ? location.hash : `heading-${number}`;
  });
}

// On a phone, a table that has sentences beside several other columns is shown as a list.
for (const table of document.querySelectorAll("article table")) {
  const [head, ...rows] = [...table.rows].map(({ cells }) => [...cells]);
  const plain = head?.length > 2 && rows.every((cells) => cells.length === head.length);
  const prose = (cells) => cells.slice(1).some(({ textContent }) => textContent.length > 45);
  if (!plain || head.length > 5 || table.querySelector("[data-value]") || !rows.some(prose)) continue;
  table.dataset.prose = "";
  for (const cells of rows) for (const [i, cell] of cells.entries()) if (i) cell.dataset.label = head[i].textContent;
}

// A link to a folded part, or into one, opens it.
function unfold(hash) {
  const target = document.getElementById(hash.slice(1));
  let opened = false;
  for (let part = target?.closest("details"); part; part = part.parentElement.closest("details")) {
    opened ||= !part.open;
    part.open = true;
  }
  if (opened) target.scrollIntoView();
}
unfold(location.hash);
addEventListener("hashchange", () => unfold(location.hash));
// A second click on the same link changes no hash.
addEventListener("click", ({ target }) => unfold(target.closest?.("a[href^='#']")?.getAttribute("href") ?? ""));

// Folded parts print open.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details.print-open:not([open])");
  for (const part of folded) part.open = true;
  addEventListener("afterprint", () => folded.forEach((part) => part.removeAttribute("open")), { once: true });
});
