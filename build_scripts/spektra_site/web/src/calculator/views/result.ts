/** A whole result: its verdict, its answer, its cautions, its sections and its notes. */

import type { Child } from "../../common/dom";
import type { Result } from "../results";
import { type Block, blocks, type Described, without } from "./blocks";
import { fold, noteList } from "./parts";
import { conclusion, type Fields } from "./verdict";

const MOST_UNFOLDED = 3;

interface Layout {
  /** The places whose blocks the page shows elsewhere, or not at all. */
  omit?: string[];
  /** What stands straight under the verdict, such as buttons. */
  actions?: Child;
  fields?: Fields;
}

export function resultView({ blocks: all, notes }: Described<Result>, layout: Layout = {}): Child {
  const list = without(all, "reading", ...(layout.omit ?? []));
  const judges = ({ kind }: Block) => kind === "verdicts" || kind === "conclusion";
  const rest = list.filter((block) => !judges(block));
  const ends = rest.findIndex(({ kind }) => ["heading", "table", "chart", "detail"].includes(kind));
  const answer = ends < 0 ? rest : rest.slice(0, ends);
  const verdicts = list.filter(judges);
  // A warning that keeps the verdict open is said there.
  const doubts = verdicts.flatMap((block) => (block.kind === "conclusion" ? block.items : []));
  const unsaid = notes.filter(({ message }) => !doubts.some(({ detail }) => detail === message));
  return [
    verdicts.map((block) =>
      block.kind === "conclusion" ? conclusion(block, layout.fields) : blocks([block]),
    ),
    layout.actions,
    blocks(answer),
    noteList(unsaid.filter(({ level }) => level === "warning")),
    chapters(rest.slice(answer.length)),
    noteList(notes.filter(({ level }) => level !== "warning")),
  ];
}

/** Many chapters are each folded, so that a phone shows their outline and not thirty screens. */
function chapters(list: readonly Block[]): Child {
  const starts = list.flatMap((block, at) =>
    block.kind === "heading" && block.level === 1 ? [{ at, title: block.text }] : [],
  );
  if (starts.length <= MOST_UNFOLDED) return blocks(list);
  const folds = starts.map(({ at, title }, n) => fold(title, blocks(list.slice(at + 1, starts[n + 1]?.at))));
  return [blocks(list.slice(0, starts[0]?.at)), folds];
}
