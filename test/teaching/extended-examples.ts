/** For each example without terms, a check of its solutions that works the answer out again. The last is the best. */
import { expect } from 'vitest';
import { bag, permutations, range, sum, tuples } from './plain-values.ts';

export const EXTENDED_CHECKS = {
  adder(solutions) {
    // A gate's output is known when every way of settling its unknown inputs agrees.
    const gate = (inputs, output) => {
      const settled = tuples([false, true], 3).filter((bits) => bits.every((bit, i) => inputs[i] !== !bit));
      const outputs = new Set(settled.map((bits) => output(sum(bits))));
      return outputs.size === 1 ? [...outputs][0] : 'unknown';
    };
    const digit = (inputs) => gate(inputs, (ones) => ones % 2 === 1);
    const carryOut = (inputs) => gate(inputs, (ones) => ones >= 2);
    const display = [true, 'unknown', 'unknown', 'unknown', false, true, 'unknown', 'unknown'];
    const unknowns = (wires) => wires.filter((wire) => wire === 'unknown').length;

    const { wire, loose } = solutions.at(-1);
    const [carry, a, b, total] = wire;
    const columns = range(0, 7).map((c) => [a[c], b[c], carry[c]]);
    expect([total, columns.map(digit)]).toEqual([display, display]);
    expect(carry).toEqual([...columns.slice(1).map(carryOut), false]);

    const fewest = (c, carryIn) => {
      if (c < 0) return 0;
      const fitting = tuples([false, true, 'unknown'], 2).filter((pair) => digit([...pair, carryIn]) === display[c]);
      return Math.min(...fitting.map((pair) => unknowns(pair) + fewest(c - 1, carryOut([...pair, carryIn]))));
    };
    expect([loose, unknowns([...a, ...b])]).toEqual([fewest(7, false), fewest(7, false)]);
  },

  'sql-nulls'([{ orders }]) {
    const differ = (a, b) => (a === 'NULL' || b === 'NULL' ? 'UNKNOWN' : a !== b);
    const sides = orders.map(({ ordered, packed, shipped }) => [differ(ordered, packed), differ(ordered, shipped)]);
    expect(bag(sides)).toEqual(bag(tuples([true, false, 'UNKNOWN'], 2)));
    const or = (pair) => (pair.includes(true) ? true : pair.includes('UNKNOWN') ? 'UNKNOWN' : false);
    expect(orders.map(({ selected }) => selected)).toEqual(sides.map(or));
    expect(new Set(orders.map(({ ordered }) => ordered)).size).toBe(9);
  },

  'sql-inserts'([{ team, first, second }]) {
    const empty = range(1, 3).map((id) => !team.includes(id));
    expect([team.includes('NULL'), first, second]).toEqual([true, [false, false, false], empty]);
    expect(empty.filter(Boolean)).toHaveLength(1);
  },

  time(solutions) {
    const hours = {
      atlas: [5, 4, 2],
      diary: [2, 4, 1],
      flyer: [3, 1, 1],
      menu: [1, 3, 3],
      novel: [6, 3, 2],
      thesis: [4, 5, 3],
    };
    const schedule = (queue) => {
      let ahead = [8, 8, 8];
      return queue.map((job) => {
        let now = 8;
        return (ahead = ahead.map((free, stage) => (now = Math.max(now, free) + hours[job][stage])));
      });
    };
    const { queue, done } = solutions.at(-1);
    expect(bag(queue)).toEqual(bag(Object.keys(hours)));
    expect(done).toEqual(schedule(queue).map((row) => row.map((hour) => (hour > 23 ? 'tomorrow' : hour))));
    expect(done[3][2]).toBe(Math.min(...permutations(queue).map((order) => schedule(order)[3][2])));
    expect(done.flat()).toContain('tomorrow');
  },

  'sql-board'([{ rook, inView }]) {
    const view = (rivals) =>
      [1, 2, 3].map((player) => {
        const own = rook.filter(({ owner }) => owner === player);
        const attacked = (mine) =>
          rook.some((other) => rivals(player, other.owner) && (other.x === mine.x || other.y === mine.y));
        return own.length > 0 && own.every(attacked);
      });
    expect(new Set(rook.map(({ x, y }) => `${x} ${y}`)).size).toBe(5);
    expect(view((player, owner) => owner !== 'NULL' && owner !== player)).toEqual([true, true, false]);
    expect(view((player, owner) => owner !== player)).toEqual([true, true, true]);
    expect(inView).toEqual([true, true, false]);
  },

  hierarchy(solutions) {
    const times = (a, b) => {
      const pair = [a, b];
      if (pair.includes('undefined')) return 'undefined';
      if (pair.includes(0)) return 0;
      if (pair.includes('nonzero') || pair.every((kind) => kind === 'irrational')) return 'nonzero';
      if (pair.includes('irrational')) return 'irrational';
      return Math.abs(a * b) <= 9 ? a * b : 'ratio';
    };
    const factor = [1, 0, -3, 'ratio', 'irrational', 'undefined'];
    expect(solutions).toEqual([{ factor, table: factor.map((a) => factor.map((b) => times(a, b))) }]);
  },

  paths(solutions) {
    const roads = [
      [0, 1, 2],
      [0, 2, 9],
      [1, 2, 3],
      [1, 3, 12],
      [2, 3, 4],
      [2, 4, 11],
      [3, 4, 2],
      [3, 5, 13],
      [4, 5, 3],
      [6, 5, 5],
    ];
    const distance = (from, to, steps, closed) => {
      if (from === to) return 0;
      const open = roads.filter(([start], index) => start === from && index + 1 !== closed && steps > 0);
      return Math.min(...open.map(([, next, km]) => km + distance(next, to, steps - 1, closed)));
    };
    const { closed, within } = solutions.at(-1);
    const shown = (km) => (km === Infinity ? 'posInf' : km);
    expect(within).toEqual(
      range(0, 5).map((steps) => range(0, 6).map((town) => shown(distance(0, town, steps, closed)))),
    );
    expect(within[5][5]).toBe(Math.max(...range(1, 10).map((road) => distance(0, 5, 9, road))));
  },

  'stuck-at'([{ tests }]) {
    const simulate = (inputs, stuck) => {
      const wires = [];
      const drive = (value) => wires.push(wires.length !== stuck && value);
      inputs.forEach(drive);
      drive(!wires[2]);
      drive(wires[0] && wires[2]);
      drive(wires[1] && wires[3]);
      drive(wires[4] || wires[5]);
      return wires;
    };
    expect(tests).toHaveLength(7);
    tests.forEach((row, stuck) => {
      const inputs = row.slice(0, 3).map((signal) => signal === true || signal === 'D');
      const [sound, faulty] = [simulate(inputs, -1), simulate(inputs, stuck)];
      expect(row).toEqual(sound.map((value, wire) => (value === faulty[wire] ? value : value ? 'D' : 'notD')));
      expect(sound[6]).not.toBe(faulty[6]);
    });
  },

  queens(solutions) {
    const safe = (columns) => columns.every((a, i) => columns.slice(0, i).every((b, j) => Math.abs(a - b) !== i - j));
    const expected = permutations(range(1, 6))
      .filter(safe)
      .map((column) => ({ column, board: column.map((queen) => range(1, 6).map((c) => c === queen)) }));
    expect(bag(solutions)).toEqual(bag(expected));
  },

  timetable([{ lesson }]) {
    const perWeek = { maths: 5, english: 4, science: 4, history: 3, art: 2, sport: 2 };
    expect(bag(lesson.flat())).toEqual(bag(Object.entries(perWeek).flatMap(([subject, n]) => Array(n).fill(subject))));
    const days = range(0, 4).map((day) => lesson.map((period) => period[day]));
    days.forEach((day, index) => {
      expect(new Set(day).size).toBe(4);
      expect(day.slice(2)).not.toContain('maths');
      expect(day.slice(0, 3)).not.toContain('sport');
      expect(day.includes('art') && index > 0 && days[index - 1].includes('art')).toBe(false);
    });
    expect(days[2]).not.toContain('science');
  },
};
