/** The longest that the race takes up to the first finish, and from there to the last step. */
const [secondsToFinish, secondsAfter] = [3.8, 1.4];
/** A short run need not fill that time. */
const secondsPerStep = 0.45;

/**
 * When each step is shown. The race opens slowly enough to follow single couples, gathers speed up
 * to the first finish, and then hurries through the decades that the others go on for.
 */
export class Pace {
  private readonly finish: number;
  private readonly opening: number;
  private readonly decades: number;
  readonly seconds: number;

  constructor(
    readonly lastStep: number,
    firstFinish = Math.sqrt(lastStep),
  ) {
    this.finish = Math.min(lastStep, Math.max(1, firstFinish));
    this.opening = Math.min(secondsToFinish, secondsPerStep * this.finish);
    this.decades = lastStep > this.finish ? Math.log10(lastStep / this.finish) : 0;
    this.seconds = this.opening + secondsAfter * Math.min(1, this.decades);
  }

  /** With a fraction, so that the playhead glides. */
  stepAt(time: number): number {
    const { finish, opening, decades, seconds, lastStep } = this;
    if (time >= seconds) return lastStep;
    if (time < opening) return finish * (time / opening) ** 2;
    return finish * 10 ** ((decades * (time - opening)) / (seconds - opening));
  }

  timeOf(step: number): number {
    const { finish, opening, decades, seconds, lastStep } = this;
    if (step >= lastStep) return seconds;
    if (step < finish) return opening * Math.sqrt(step / finish);
    return opening + ((seconds - opening) * Math.log10(step / finish)) / decades;
  }
}
