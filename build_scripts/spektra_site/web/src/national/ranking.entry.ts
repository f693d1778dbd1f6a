/** The ranking: sorted by either measure, and filtered where it is long. */

import "./ranking.css";
import { find } from "../common/dom";
import { chosen } from "./query";
import { RegionTable } from "./table";

const form = find<HTMLFormElement>("form.filters");
const ratioIn = (part: Element) => part.querySelector<HTMLElement>("[data-result=ratio]")?.dataset;

new RegionTable(find("#peringkat"), {
  order: "-plateau",
  sortValue: (cell) => Number(ratioIn(cell)?.value) || null,
  keeps: (row) => ["", ratioIn(find("td", row))?.verdict].includes(chosen(form, "verdict")),
});

// The order and the filters follow the reader to another soil or pair of editions.
for (const link of document.querySelectorAll<HTMLAnchorElement>(".views a")) {
  link.addEventListener("click", () => {
    link.search = location.search;
  });
}
