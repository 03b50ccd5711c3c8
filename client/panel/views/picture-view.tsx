/** A picture from the server, with zoom and pan. Panning is scrolling, so it works by keyboard too. */
import { type ComponentChild, type ComponentChildren, h, type JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Picture, Shape } from '../../../server/src/protocol.js';
import type { Controller } from '../controller.js';
import { useController } from './context.js';
import { useSize } from './use-size.js';

const ZOOM_STEP = 1.25;
/** Fitting stops where text would be too small to read, or larger than is useful. */
const SMALLEST_FIT = 0.7;
const LARGEST_FIT = 1.3;
const SCROLLBAR = 14;

function element(shape: Shape | string, controller: Controller): ComponentChild {
  if (typeof shape === 'string') return shape;
  const { range } = shape;
  const reveal = (): void => range && controller.reveal(range);
  const link = range && {
    role: 'button',
    tabindex: 0,
    onClick: reveal,
    onKeyDown: ({ key }: KeyboardEvent) => key === 'Enter' && reveal(),
  };
  return h(
    shape.tag,
    { ...shape.attributes, ...link },
    ...shape.children.map((child) => element(child, controller)),
  );
}

interface Props {
  readonly picture: Picture;
  readonly label: string;
  /** Keeps the stressed box in view. */
  readonly follows?: boolean;
  readonly isStale?: boolean;
  readonly children?: ComponentChildren;
}

export function PictureView({ picture, label, follows, isStale, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const controller = useController();
  const shapes = useMemo(() => picture.shapes.map((shape) => element(shape, controller)), [picture]);
  const [chosenScale, setScale] = useState<number>();
  const scale =
    chosenScale ?? Math.min(Math.max((size.width - SCROLLBAR) / picture.width, SMALLEST_FIT), LARGEST_FIT);
  const zoom = (factor: number): void => setScale(Math.min(Math.max(scale * factor, 0.05), 5));

  const showStressed = (): void =>
    frame.current?.querySelector('.stressed')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  // In a narrow panel, the tops of a circuit would start out of view.
  useEffect(showStressed, [size.width > 0]);
  useEffect(() => void (follows && showStressed()), [picture, scale]);

  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
  };
  const onPointerMove = ({ buttons, movementX, movementY }: PointerEvent): void => {
    if (buttons === 1) frame.current?.scrollBy(-movementX, -movementY);
  };
  return (
    <div class="picture" aria-busy={isStale}>
      <div class="toolbar">
        <button aria-label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button aria-label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        <button
          onClick={() =>
            setScale(
              Math.min((size.width - SCROLLBAR) / picture.width, (size.height - SCROLLBAR) / picture.height),
            )
          }
        >
          Fit
        </button>
        {children}
      </div>
      {picture.note && <p class="faint">{picture.note}</p>}
      <div
        ref={frame}
        class="frame"
        tabIndex={0}
        role="group"
        aria-label={label}
        onWheel={onWheel}
        onPointerMove={onPointerMove}
      >
        <svg
          width={picture.width * scale}
          height={picture.height * scale}
          viewBox={`0 0 ${picture.width} ${picture.height}`}
        >
          {shapes}
        </svg>
      </div>
    </div>
  );
}
