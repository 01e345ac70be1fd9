/** Moves a surname that came first to the end. Doing so again brings each word round in turn. */
export function swapped(name: string): string {
  const [first, ...rest] = name.trim().split(/\s+/);
  return [...rest, first].join(" ");
}

/** The positions of names that an earlier one, or a pupil already in the class, has too. */
export function repeats(names: readonly string[], enrolled: readonly string[]): number[] {
  const plain = (name: string) => name.trim().replace(/\s+/g, " ").normalize().toLowerCase();
  const all = [...enrolled, ...names].map(plain);
  return names.flatMap((name, index) =>
    plain(name) && all.indexOf(plain(name)) < enrolled.length + index ? [index] : [],
  );
}
