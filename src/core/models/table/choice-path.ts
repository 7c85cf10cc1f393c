import { clamp, countUpTo } from "../../../numerics/axis";
import { type Change, findChanges } from "../../../numerics/changes";
import { valueAt } from "../../../numerics/piecewise-cubic";
import type { Choice, Surface } from "./surface";

/** The best choice as the effect moves. Beyond the table it stops at the edge. */
export class ChoicePath {
  readonly breaks: Change[];
  /** The table's effects and the points half-way between them. */
  readonly samples: number[];
  /** For the stretch before each break, and the one after the last: its choice, if that is fixed. */
  private readonly fixed: (Choice | undefined)[];
  private readonly starts: number[];

  constructor(private readonly surface: Surface) {
    const { effects } = surface.grid;
    const [first, last] = [effects[0], effects[effects.length - 1]];
    this.samples = effects.flatMap((effect, i) =>
      i ? [(effects[i - 1] + effect) / 2, effect] : [effect],
    );
    const held = (choice: Choice): Choice => ({ ...choice, free: false });

    if (this.todayIsAlwaysBest()) {
      this.breaks = [];
      this.fixed = [held(surface.today)];
    } else {
      const tolerance = 1e-11 * (last - first);
      const changes = findChanges(this.samples, (effect) => surface.best(effect), alike, tolerance);
      const inside = [first, ...changes.map(({ above }) => above)].map((effect) =>
        surface.best(effect),
      );
      this.breaks = [{ below: first, above: first }, ...changes, { below: last, above: last }];
      this.fixed = [
        held(surface.best(first)),
        ...inside.map((choice) => (choice.free ? undefined : choice)),
        held(surface.best(last)),
      ];
    }
    this.starts = this.breaks.map(({ above }) => above);
  }

  at(effect: number): Choice {
    if (effect === 0 && !this.surface.today.free) return this.surface.today;
    return this.fixed[countUpTo(this.starts, effect)] ?? this.surface.best(effect);
  }

  smoothBetween(from: number, to: number): boolean {
    const stretch = (effect: number): number =>
      clamp(countUpTo(this.starts, effect), 1, this.starts.length - 1);
    return this.starts.length > 0 && stretch(from) === stretch(to) && !this.fixed[stretch(from)];
  }

  /** Then any movement of the best choice is rounding, which must not be mistaken for a signal. */
  private todayIsAlwaysBest(): boolean {
    const { surface } = this;
    const profits = surface.grid.effects.map((effect) => {
      const along = valueAt(surface.grid.effects, effect);
      return {
        best: surface.profit(surface.best(effect), along),
        kept: surface.profit(surface.today, along),
      };
    });
    const bests = profits.map(({ best }) => best);
    const negligible = surface.tie + 1e-8 * (Math.max(...bests) - Math.min(...bests));
    return profits.every(({ best, kept }) => best - kept <= negligible);
  }
}

function alike(a: Choice, b: Choice): boolean {
  if (a.free !== b.free) return false;
  return a.free ? Math.abs(a.row + a.share - b.row - b.share) < 0.5 : a.row === b.row;
}
