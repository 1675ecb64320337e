/** Union-find over the numbers below `size`. */
export class DisjointSets {
  private readonly leaders: Int32Array;

  constructor(size: number) {
    this.leaders = new Int32Array(size).map((_, member) => member);
  }

  leaderOf(member: number): number {
    const { leaders } = this;
    let leader = member;
    while (leaders[leader] !== leader) leader = leaders[leader] = leaders[leaders[leader]];
    return leader;
  }

  /** Puts b's set under the leader of a's. False if they were one set already. */
  join(a: number, b: number): boolean {
    const [kept, joined] = [this.leaderOf(a), this.leaderOf(b)];
    this.leaders[joined] = kept;
    return kept !== joined;
  }
}
