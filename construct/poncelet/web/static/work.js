// The student's work in the problem: a table of [measured] for each side and face that was drawn.
import { facesOf, state } from "./state.js";

const NO_MEASUREMENT = ["side", "face", "scale"];

/** Those that a drawing of this problem can be of. */
export const sidesOf = ({ side = "active" }) => ["active", "passive"].filter((name) => side === name || side === "both");

/** The side and face that are chosen, as far as the problem has them. */
export function chosen(problem = state.problem) {
  const sides = sidesOf(problem);
  return { side: sides.includes(state.side) ? state.side : sides[0], face: Math.min(state.face, facesOf(problem).length) };
}

export const nameOf = ({ side, face }) => `${side} ${face}`;
export const isMeasured = (table) => Object.keys(table).some((key) => !NO_MEASUREMENT.includes(key));

/** Each with its side and face. Where a file names none, the drawings of a side go from the top down. */
export function drawingsOf(problem) {
  const tables = [problem.measured ?? []].flat(), { side } = chosen(problem);
  const faceOf = (table, n) => tables.slice(0, n + 1).filter((other) => other.side === table.side).length;
  return tables.map((table, n) => ({ side, face: faceOf(table, n), ...table }));
}

/** The problem with the drawings that count: those with values, of a side and face that it now has. */
export function withWork(problem, tapped = state.tapped) {
  const { measured, ...rest } = problem;
  const byName = new Map([...drawingsOf(problem), ...Object.values(tapped)].map((table) => [nameOf(table), table]));
  const counts = (table) => isMeasured(table) && sidesOf(problem).includes(table.side) && table.face <= facesOf(problem).length;
  const drawings = [...byName.values()].filter(counts);
  return drawings.length ? { ...rest, measured: drawings } : rest;
}
