import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Draw } from "../../reports/chart.js";
import { Select } from "./fields.js";
import { Figures, useWidth, type FiguresProps } from "./figures.js";
import { useLoaded } from "./use-loaded.js";

/** All of a design's pictures, over the whole window. In a narrow one they scroll. */
function LargePictures({ draw, onClose }: { draw: Draw; onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label="Pictures" onClose={onClose}>
      <button type="button" onClick={() => dialog.current?.close()}>
        Close
      </button>
      <div class="large" role="group" aria-label="Pictures" tabIndex={0}>
        <Figures load={async () => draw} inputs={[draw]} />
      </div>
    </dialog>
  );
}

/** Which picture is shown, by its place in the list. */
export type PictureChoice = [chosen: number, choose: (index: number) => void];

interface PictureProps extends FiguresProps {
  choice: PictureChoice;
  /** What its list is called. */
  label?: string;
  /** Hears of a click on a mark that names a part of the design. */
  onPart?: (name: string) => void;
}

/** One of a design's pictures at a time, with a list of the others. */
export function Picture({
  load,
  inputs,
  choice,
  label = "Picture",
  onPart,
}: PictureProps): JSX.Element {
  const { module: draw, failure } = useLoaded(load, inputs);
  const [frame, width] = useWidth();
  const [chosen, choose] = choice;
  const [isLarge, setIsLarge] = useState(false);
  const charts = useMemo(() => (draw && width > 0 ? draw({ document, width }) : []), [draw, width]);
  const index = chosen < charts.length ? chosen : 0;
  const figure = charts.at(index)?.figure;
  useEffect(() => frame.current?.replaceChildren(...(figure ? [figure] : [])), [figure]);

  function onClick({ target }: MouseEvent): void {
    const part = (target as Element).closest("[data-part]")?.getAttribute("data-part");
    if (part) onPart?.(part);
  }

  return (
    <div class="picture">
      {failure && <p class="note bad">{failure}</p>}
      {figure && (
        <div class="line">
          <Select
            label={label}
            value={String(index)}
            options={charts.map(({ title }, at) => [String(at), title] as const)}
            onChange={(at) => choose(Number(at))}
          />
          <button type="button" class="link" onClick={() => setIsLarge(true)}>
            Open large
          </button>
        </div>
      )}
      <div ref={frame} onClick={onClick} />
      {isLarge && draw && <LargePictures draw={draw} onClose={() => setIsLarge(false)} />}
    </div>
  );
}
