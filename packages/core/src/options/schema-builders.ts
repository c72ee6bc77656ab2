import { closest } from 'fastest-levenshtein';
import * as v from 'valibot';
import { isRecord } from '../encoding/json.ts';

export function optionalList<Item extends v.GenericSchema>(itemSchema: Item) {
  return v.optional(v.array(itemSchema));
}

export function nonEmptyList<Item extends v.GenericSchema>(itemSchema: Item) {
  return v.pipe(v.array(itemSchema), v.nonEmpty('should not be empty'));
}

/**
 * Checks an object against `objectSchema`, and any other input against `simpleSchema`. Unlike a
 * union, it reports only the errors of the form that the user meant.
 */
export function simpleOrObject<Simple extends v.GenericSchema, Shape extends v.GenericSchema>(
  simpleSchema: Simple,
  objectSchema: Shape,
) {
  return v.lazy((input) => (isRecord(input) ? objectSchema : simpleSchema));
}

/** An object with no other keys. The error for an unknown key names the nearest valid one. */
export function closedObject<Entries extends v.ObjectEntries>(entries: Entries) {
  const validKeys = Object.keys(entries);
  const objectSchema = v.pipe(
    // An issue that has a path is about a required key, and not about the object itself.
    v.looseObject(entries, (issue) => (issue.path ? 'is missing' : 'should be an object')),
    v.rawCheck(({ dataset: { value: input }, addIssue }) => {
      if (!isRecord(input)) return;
      const unknownKeys = Object.keys(input).filter((key) => !validKeys.includes(key));
      for (const key of unknownKeys) {
        addIssue({
          message: `is not an option; the nearest is "${closest(key, validKeys)}"`,
          path: [{ type: 'unknown', origin: 'key', input, key, value: input[key] }],
        });
      }
    }),
  );
  // Valibot would accept an array as an object.
  return v.lazy((input) => (Array.isArray(input) ? v.never('should be an object') : objectSchema));
}
