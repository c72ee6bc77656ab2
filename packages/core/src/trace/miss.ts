/** A load that tracing could not follow. */
export interface Miss {
  /** A `dynamic` load has a request that cannot be worked out. A `missing` one finds no file. */
  type: 'dynamic' | 'missing';
  file: string;
  line: number;
  column: number;
  /** The code of a dynamic load, or the request of a missing one. */
  text: string;
}
