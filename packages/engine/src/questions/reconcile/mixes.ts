/** Every combination of at most one change from each list in `choices`, fewest changes first. */
export function mixesOf<Changes extends object>(choices: Changes[][]): Partial<Changes>[] {
  let all: Changes[][] = [[]];
  for (const others of choices) {
    all = [...all, ...others.flatMap((other) => all.map((picked) => [...picked, other]))];
  }
  return all
    .sort((a, b) => a.length - b.length)
    .map((picked) => Object.assign({}, ...picked) as Partial<Changes>);
}
