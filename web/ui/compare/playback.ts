import { Pace } from "./pace.js";

/** A position on the log step axis, and its movement over time. */
export class Playback {
  /** From 0 at the start to 1 at the last step. */
  position = 0;
  pace = new Pace(0);
  /** Whether it was played from the start and has yet to show how the race ends. */
  isInSuspense = false;
  private frameRequest: number | undefined;

  constructor(private readonly onMove: () => void) {}

  get isPlaying(): boolean {
    return this.frameRequest !== undefined;
  }

  get lastStep(): number {
    return this.pace.lastStep;
  }

  /** The last that the playhead has reached, give or take a rounding error. */
  get step(): number {
    return Math.floor((1 + this.lastStep) ** this.position - 1 + 1e-3);
  }

  play(): void {
    this.pause();
    if (this.position >= 1) this.position = 0;
    this.isInSuspense ||= this.position === 0;
    let seconds = this.pace.timeOf(this.step);
    let previous: number | undefined;
    const tick = (time: number): void => {
      // After a stall or a hidden tab, go on from where the reader left off.
      seconds += Math.min(250, time - (previous ?? time)) / 1000;
      previous = time;
      this.position = this.positionOf(this.pace.stepAt(seconds));
      this.isInSuspense &&= this.position < 1;
      this.frameRequest = this.position < 1 ? requestAnimationFrame(tick) : undefined;
      this.onMove();
    };
    this.frameRequest = requestAnimationFrame(tick);
    this.onMove();
  }

  pause(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
  }

  /** For a new race. */
  rewind(): void {
    this.pause();
    this.position = 0;
    this.isInSuspense = true;
  }

  /** Whoever scrubs is looking for something, and needs the whole curve. */
  seek(position: number): void {
    this.pause();
    this.isInSuspense = false;
    this.position = Math.min(1, Math.max(0, position));
    this.onMove();
  }

  seekStep(step: number): void {
    this.seek(this.positionOf(step));
  }

  private positionOf(step: number): number {
    return step >= this.lastStep ? 1 : Math.log1p(Math.max(0, step)) / Math.log1p(this.lastStep);
  }
}
