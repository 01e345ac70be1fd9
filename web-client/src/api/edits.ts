import { ApiError } from "./http";

/** The fields of a form that its editor has changed, and what each held when they did. */
export interface Edit<T> {
  mine: Partial<T>;
  was: Partial<T>;
}

/** As `useState` gives, for a value that may be absent. */
export type Slot<T> = [T | undefined, (value: T | undefined) => void];

function isConflict(error: unknown): boolean {
  return error instanceof ApiError && error.status === 409;
}

/**
 * A form that others can edit too. Saving it changes only the fields that were changed here. If
 * someone else changed one of those first, it is refused once, and a second save replaces theirs.
 */
export function editing<T extends object>(
  saved: T,
  [edit, setEdit]: Slot<Edit<T>>,
  reload: () => void,
) {
  const value = { ...saved, ...edit?.mine };
  return {
    value,
    changed: edit !== undefined,
    discard: () => setEdit(undefined),
    change(fields: Partial<T>) {
      const names = (Object.keys(fields) as (keyof T)[]).filter((it) => fields[it] !== value[it]);
      const pick = (from: Partial<T>) => Object.fromEntries(names.map((it) => [it, from[it]]));
      setEdit({
        mine: { ...edit?.mine, ...pick(fields) } as Partial<T>,
        was: { ...pick(saved), ...edit?.was } as Partial<T>,
      });
    },
    async save(send: (body: T & { was: T }) => Promise<unknown>) {
      try {
        await send({ ...value, was: { ...saved, ...edit?.was } });
      } catch (error) {
        if (edit && isConflict(error)) {
          setEdit({ mine: edit.mine, was: {} });
          reload();
        }
        throw error;
      }
      setEdit(undefined);
      reload();
    },
  };
}

/** An edit of a thing that is saved whole, and the version that it began from. */
export interface Replacement<T> {
  value: T;
  version?: string;
}

/** As `editing`, for a thing that is saved whole. */
export function replacing<T>(
  saved: { value: T; version: string },
  [edit, setEdit]: Slot<Replacement<T>>,
  reload: () => void,
) {
  const { value = saved.value, version = saved.version } = edit ?? {};
  return {
    value,
    changed: edit !== undefined,
    discard: () => setEdit(undefined),
    change: (changed: T) => setEdit({ value: changed, version }),
    async save(send: (value: T, version: string) => Promise<unknown>) {
      try {
        await send(value, version);
      } catch (error) {
        if (isConflict(error)) {
          setEdit(edit && { value });
          reload();
        }
        throw error;
      }
      setEdit(undefined);
      reload();
    },
  };
}
