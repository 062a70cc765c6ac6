// A photograph, and the sheet of paper in it.
import { homography, inverse, liesWide, mapped, startingAt, straightened } from "./perspective.js";

export const PAPERS = { A4: [297, 210], A3: [420, 297], Letter: [279.4, 215.9] }; // mm
export const LARGEST_FILE = 50e6;
const MOST_PIXELS = 4000; // along the photograph: a phone gives no larger canvas
const WHOLE_SHEET = 0.01; // a scan whose proportions are this near the paper's has not been cropped

/** A canvas, upright as the camera recorded it. Rejects a file that is no picture. */
export async function decoded(file) {
  const bitmap = await createImageBitmap(file, { imageOrientation: "from-image" });
  const shrink = Math.min(1, MOST_PIXELS / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(bitmap.width * shrink);
  canvas.height = Math.ceil(bitmap.height * shrink);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.fillStyle = "#fff"; // under a transparent export from CAD
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas;
}

/** The photograph as it was taken, in the form that `sheetOf` gives. */
export function asTaken(photo) {
  const same = (point) => point;
  return { image: photo, width: photo.width, height: photo.height, toPhoto: same, fromPhoto: same };
}

/** The sheet within clockwise `corners`, or a scan if there are none. Its unit is the mm if it is `toScale`. */
export function sheetOf(photo, corners, { paper, swapped, turns }) {
  const [long, short] = PAPERS[paper];
  let size, toScale = true;
  if (corners) {
    size = liesWide(corners, photo) === swapped ? [short, long] : [long, short];
  } else {
    const { width, height } = photo;
    const longer = Math.max(width, height), shorter = Math.min(width, height);
    corners = [[0, 0], [width, 0], [width, height], [0, height]];
    size = [(width * long) / longer, (height * long) / longer];
    toScale = Math.abs(longer / shorter / (long / short) - 1) < WHOLE_SHEET;
  }
  const [width, height] = turns % 2 ? size.reverse() : size;
  const forward = homography(startingAt(corners, 4 - (turns % 4)), width, height), back = inverse(forward);
  return {
    image: straightened(photo, forward, width, height), width, height, toScale,
    toPhoto: (point) => mapped(forward, point),
    fromPhoto: (point) => mapped(back, point),
  };
}
