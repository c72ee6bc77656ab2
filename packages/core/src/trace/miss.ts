/** A load that tracing could not follow. */
export interface Miss {
  /** `dynamic`: what it loads cannot be worked out. `missing`: what it loads is not there. */
  type: 'dynamic' | 'missing';
  file: string;
  line: number;
  column: number;
  /** The code of a dynamic load, or the request of a missing one. */
  text: string;
}
