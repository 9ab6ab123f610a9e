// A batch of half paths that meet at one vertex, laid out so that one operation tests 32 of them. Each half has a bit
// in a word, an integer of 32 bits. The halves of a word have the same number of colours, and nearly the same weight.
import { grown } from "../../support/grown.js";
import type { Walk } from "./walk.js";

export const WORD = 32;
/** A batch is full at this many halves, steps or colours, which bounds its memory. */
const MOST_HALVES = 8192;
const MOST_STEPS = 2 ** 18;
const MOST_COLOURS = 4096;
/** Halves are sorted into this many buckets by weight, which is quicker than an exact order and serves as well. */
const BUCKETS = 64;
const FIRST_SIZE = 256;

export class HalfBatch {
  size = 0;
  /** By half, in the order of adding. Its steps run from `firstStep[half]` to `firstStep[half + 1]`. */
  weight: Float64Array = new Float64Array(FIRST_SIZE);
  private colourCount: Int32Array = new Int32Array(FIRST_SIZE);
  private firstStep: Int32Array = new Int32Array(FIRST_SIZE);
  private steps: Int32Array = new Int32Array(FIRST_SIZE);
  /** A half's place is 32 times its word, plus its bit. */
  private placeOf: Int32Array = new Int32Array(FIRST_SIZE);
  halfAt: Int32Array = new Int32Array(0);

  words = 0;
  /** By word: the bits that are in use, and the weight of its lightest half. */
  present: Int32Array = new Int32Array(0);
  least: Float64Array = new Float64Array(0);
  /** `having[rowOf[colour] * words + word]`: the halves that have this colour. Row 0, for every other colour, is empty. */
  having: Int32Array = new Int32Array(0);
  readonly rowOf: Int32Array;
  /** The colours of rows 1, 2 and so on. */
  private readonly colours: number[] = [];

  constructor(
    colourCount: number,
    private readonly mostHalves: number = MOST_HALVES,
  ) {
    this.rowOf = new Int32Array(colourCount);
  }

  get isFull(): boolean {
    const { size } = this;
    return size >= this.mostHalves || this.firstStep[size] >= MOST_STEPS || this.colours.length >= MOST_COLOURS;
  }

  get bytes(): number {
    return 20 * this.weight.length + 4 * (this.steps.length + this.halfAt.length + this.having.length);
  }

  clear(): void {
    for (const colour of this.colours) this.rowOf[colour] = 0;
    this.size = this.colours.length = 0;
  }

  /** Adds the path that the walk is on. */
  add(walk: Walk): void {
    const { depth, colour } = walk;
    if (this.size + 1 === this.weight.length) this.grow();
    const first = this.firstStep[this.size];
    if (first + depth > this.steps.length) this.steps = grown(this.steps, 4 * (first + depth));
    const { steps, rowOf } = this;
    for (let i = 0; i < depth; i++) {
      const step = (steps[first + i] = walk.stepAt(i));
      if (rowOf[colour[step]] === 0) rowOf[colour[step]] = this.colours.push(colour[step]);
    }
    this.weight[this.size] = walk.cost[depth];
    this.colourCount[this.size] = walk.colourCount;
    this.firstStep[++this.size] = first + depth;
  }

  stepsOf(half: number): Int32Array {
    return this.steps.subarray(this.firstStep[half], this.firstStep[half + 1]);
  }

  /** The number of colours of each half in this word. */
  coloursIn(word: number): number {
    return this.colourCount[this.halfAt[WORD * word]];
  }

  /** Lays the words out, once the last half is added. `colour` gives the colours of the steps. */
  arrange(colour: Int32Array): void {
    this.fillWords(this.sortIntoBuckets());
    const { size, steps, firstStep, placeOf, rowOf, words } = this;
    const length = (this.colours.length + 1) * words;
    if (length > this.having.length) this.having = new Int32Array(2 * length);
    const having = this.having.fill(0, 0, length);
    for (let half = 0; half < size; half++) {
      const place = placeOf[half];
      for (let i = firstStep[half], end = firstStep[half + 1]; i < end; i++)
        having[rowOf[colour[steps[i]]] * words + (place >> 5)] |= 1 << (place & 31);
    }
  }

  /** Puts each half's bucket into `placeOf`, and returns the first place of each bucket. */
  private sortIntoBuckets(): number[] {
    const { size, weight, colourCount, placeOf } = this;
    let [lightest, heaviest, fewest, most] = [Infinity, 0, colourCount[0], 0];
    for (let half = 0; half < size; half++) {
      lightest = Math.min(lightest, weight[half]);
      heaviest = Math.max(heaviest, weight[half]);
      fewest = Math.min(fewest, colourCount[half]);
      most = Math.max(most, colourCount[half]);
    }
    const range = heaviest - lightest || 1;
    const starts = new Array<number>((most - fewest + 1) * BUCKETS).fill(0);
    for (let half = 0; half < size; half++) {
      const byWeight = (((weight[half] - lightest) / range) * (BUCKETS - 1)) | 0;
      starts[(placeOf[half] = (colourCount[half] - fewest) * BUCKETS + byWeight)]++;
    }
    let place = 0;
    for (let bucket = 0; bucket < starts.length; bucket++) {
      // Each number of colours starts a new word.
      if (bucket % BUCKETS === 0) place = (place + WORD - 1) & -WORD;
      const count = starts[bucket];
      starts[bucket] = place;
      place += count;
    }
    this.words = Math.ceil(place / WORD);
    return starts;
  }

  private fillWords(nextPlace: number[]): void {
    const { size, weight, placeOf, words } = this;
    if (words > this.least.length) {
      this.halfAt = new Int32Array(2 * WORD * words);
      this.least = new Float64Array(2 * words);
      this.present = new Int32Array(2 * words);
    }
    const { halfAt, least, present } = this;
    least.fill(Infinity, 0, words);
    present.fill(0, 0, words);
    for (let half = 0; half < size; half++) {
      const place = (placeOf[half] = nextPlace[placeOf[half]]++);
      halfAt[place] = half;
      least[place >> 5] = Math.min(least[place >> 5], weight[half]);
      present[place >> 5] |= 1 << (place & 31);
    }
  }

  private grow(): void {
    const length = 4 * this.size;
    this.weight = grown(this.weight, length);
    this.colourCount = grown(this.colourCount, length);
    this.firstStep = grown(this.firstStep, length);
    this.placeOf = grown(this.placeOf, length);
  }
}
