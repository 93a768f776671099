import type { LikesFit } from '../../core/ml/likes/fit.ts';

/** Each tenfold of steps takes this long, so the playhead crosses the log axis at an even pace. */
const MS_PER_DECADE = 2200;

/** Plays a descent back. A new fit returns it to the end. */
export class Replay {
  readonly #fit: () => LikesFit;
  #place: { fit: LikesFit; step: number; isPlaying: boolean } | null = $state.raw(null);

  constructor(fit: () => LikesFit) {
    this.#fit = fit;
    const isPlaying = $derived(this.isPlaying);
    $effect(() => {
      if (!isPlaying) return;
      let origin: { time: number; step: number } | undefined;
      let frame = 0;
      const advance = (time: number) => {
        origin ??= { time, step: this.step };
        const growth = 10 ** ((time - origin.time) / MS_PER_DECADE);
        this.#move(Math.floor((origin.step + 1) * growth - 1), true);
        frame = requestAnimationFrame(advance);
      };
      frame = requestAnimationFrame(advance);
      return () => {
        cancelAnimationFrame(frame);
      };
    });
  }

  get last(): number {
    return this.#fit().descent.iterations;
  }

  get step(): number {
    return this.#place?.fit === this.#fit() ? this.#place.step : this.last;
  }

  get isPlaying(): boolean {
    return this.#place?.fit === this.#fit() && this.#place.isPlaying;
  }

  toggle(): void {
    this.#move(this.step === this.last ? 0 : this.step, !this.isPlaying);
  }

  seek(step: number): void {
    this.#move(step, false);
  }

  #move(to: number, play: boolean): void {
    const step = Math.max(0, Math.min(this.last, to));
    const isPlaying = play && step < this.last;
    if (step === this.step && isPlaying === this.isPlaying) return;
    this.#place = { fit: this.#fit(), step, isPlaying };
  }
}
